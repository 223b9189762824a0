// The only module that knows the SQLite driver; docs/contributing/architecture.md says why it is this one.
import { resolve } from "node:path";
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from "@photostructure/sqlite";

const IOERR_SHMSIZE = 4874;

export class SqliteError extends Error {
  override name = "SqliteError";

  /** `code` is the name of SQLite's result code, such as SQLITE_BUSY. */
  constructor(
    message: string,
    readonly code: string,
  ) {
    super(message);
  }
}

export const isSqliteError = (error: unknown, code: string) =>
  error instanceof SqliteError && error.code.startsWith(code);

/** The driver gives all of SQLite's errors one `code`, and has names for the primary result codes only. */
function withErrorCodes<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof Error && "sqliteCodeName" in error && "sqliteExtendedCode" in error)) throw error;
    const code = error.sqliteExtendedCode === IOERR_SHMSIZE ? "SQLITE_IOERR_SHMSIZE" : String(error.sqliteCodeName);
    throw new SqliteError(error.message, code);
  }
}

const hasNul = (value: unknown): value is string => typeof value === "string" && value.includes("\0");

/** Makes the placeholders of the parameters that hold a NUL read bytes as text. */
function castPlaceholders(text: string, parameters: readonly unknown[]): string {
  let position = 0;
  return text.replace(/'[^']*'|"[^"]*"|\?/g, (token) =>
    token === "?" && hasNul(parameters[position++]) ? "cast(? as text)" : token,
  );
}

/** Parameters are given by position, each as a plain `?`. */
export class SqliteStatement<Row = unknown> {
  /** Whether it returns rows. */
  readonly reader: boolean;
  private readonly statement: StatementSyncInstance;
  private readonly columns: string[];

  constructor(
    private readonly database: DatabaseSyncInstance,
    private readonly text: string,
  ) {
    this.statement = this.compile(text);
    this.columns = this.statement.columns().map(({ name }) => name);
    this.reader = this.columns.length > 0;
  }

  all(parameters: readonly unknown[] = []): Row[] {
    const rows: unknown[][] = this.execute(parameters, (statement, values) => statement.all(...values));
    return rows.map((values) => this.toRow(values));
  }

  run(parameters: readonly unknown[] = []): { changes: number; lastInsertRowid: number | bigint } {
    const { changes, lastInsertRowid } = this.execute(parameters, (statement, values) => statement.run(...values));
    return { changes: Number(changes), lastInsertRowid };
  }

  iterate(parameters: readonly unknown[] = []): IterableIterator<Row> {
    return this.all(parameters).values();
  }

  private compile(text: string): StatementSyncInstance {
    const statement = withErrorCodes(() => this.database.prepare(text));
    // The driver's own row objects are slower to make and to read, and have no prototype.
    statement.setReturnArrays(true);
    // FTS5 leaves a last row id above 2^53, which the driver refuses to report as a number.
    statement.setReadBigInts(statement.columns().length === 0);
    return statement;
  }

  private execute<Result>(
    parameters: readonly unknown[],
    call: (statement: StatementSyncInstance, values: readonly unknown[]) => Result,
  ): Result {
    if (!parameters.some(hasNul)) return withErrorCodes(() => call(this.statement, parameters));
    // The driver would cut such a text off at the NUL, so it goes as bytes.
    const statement = this.compile(castPlaceholders(this.text, parameters));
    const values = parameters.map((value) => (hasNul(value) ? Buffer.from(value) : value));
    return withErrorCodes(() => call(statement, values));
  }

  private toRow(values: readonly unknown[]): Row {
    const row: Record<string, unknown> = {};
    let position = 0;
    for (const column of this.columns) {
      const value = values[position++];
      row[column] = value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.length) : value;
    }
    return row as Row;
  }
}

interface OpenOptions {
  /** The file must then exist. */
  readOnly?: boolean;
  /** How long SQLite itself waits for another connection's lock. */
  busyTimeoutMs?: number;
}

export class SqliteFile {
  private readonly database: DatabaseSyncInstance;

  /** An empty path or ":memory:" gives a temporary database. */
  constructor(path: string, { readOnly = false, busyTimeoutMs = 5000 }: OpenOptions = {}) {
    // The driver would read a relative path that begins with "file:" as a URI.
    const location = path.startsWith("file:") ? resolve(path) : path;
    this.database = withErrorCodes(() => new DatabaseSync(location, { readOnly, timeout: busyTimeoutMs }));
  }

  /** A statement keeps the names that its columns have now, so prepare it again after altering its table. */
  prepare<Row = unknown>(text: string): SqliteStatement<Row> {
    return new SqliteStatement(this.database, text);
  }

  exec(script: string): void {
    withErrorCodes(() => this.database.exec(script));
  }

  /** Releases the file and its locks at once. Closing twice does no harm. */
  close(): void {
    if (this.database.isOpen) this.database.close();
  }
}
