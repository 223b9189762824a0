// A GeoNames dump, indexed by name in a SQLite file of its own. It is no part of the catalogue's database.
import { type GazetteerEntry, type NamedEntry, placeKey } from "../model/places/entry.ts";
import { SqliteFile, type SqliteStatement } from "./sqlite/driver.ts";

const SCHEMA = `
  create table entries (
    id integer primary key, name text, latitude real, longitude real, featureClass text, featureCode text,
    country text, region text, district text, population integer
  );
  create table names (key text, id integer, isMainName integer, primary key (key, id)) without rowid;`;

const COLUMNS = [
  "id",
  "name",
  "latitude",
  "longitude",
  "featureClass",
  "featureCode",
  "country",
  "region",
  "district",
  "population",
] as const;

/** Of a name that thousands of chapels share, only so many are weighed. */
const MAX_NAMESAKES = 2000;
/** Bounds the work for a beginning that very many names have. */
const MAX_NAMES_SCANNED = 20_000;
const MAX_COMPLETIONS_WEIGHED = 300;

type Row = GazetteerEntry & { isMainName: number };

const toNamedEntry = (row: Row): NamedEntry => ({ ...row, isMainName: row.isMainName === 1 });

/** Fills a new file. It has no journal, so the file is of use only once `finish` has returned. */
export class GazetteerWriter {
  private readonly database: SqliteFile;
  private readonly insertEntry: SqliteStatement;
  private readonly insertName: SqliteStatement;

  constructor(path: string) {
    this.database = new SqliteFile(path);
    this.database.exec(`pragma journal_mode = off; pragma cache_size = -32000; ${SCHEMA} begin;`);
    this.insertEntry = this.database.prepare(
      `insert or ignore into entries (${COLUMNS}) values (${COLUMNS.map(() => "?")})`,
    );
    this.insertName = this.database.prepare("insert into names values (?, ?, ?)");
  }

  /** False if the file has an entry with this id already. */
  add(entry: GazetteerEntry & { otherNames: readonly string[] }): boolean {
    if (this.insertEntry.run(COLUMNS.map((column) => entry[column])).changes === 0) return false;
    const mainKey = placeKey(entry.name);
    for (const key of new Set([mainKey, ...entry.otherNames.map(placeKey)])) {
      if (key !== "") this.insertName.run([key, entry.id, Number(key === mainKey)]);
    }
    return true;
  }

  finish(): void {
    this.database.exec("commit");
  }

  close(): void {
    this.database.close();
  }
}

export class GazetteerFile {
  private readonly database: SqliteFile;
  private readonly selectNamed: SqliteStatement<Row>;

  constructor(path: string) {
    this.database = new SqliteFile(path, { readOnly: true });
    this.selectNamed = this.database.prepare(
      `select entries.*, isMainName from names join entries using (id) where key = ?
        order by population desc limit ${MAX_NAMESAKES}`,
    );
  }

  named(key: string): NamedEntry[] {
    return this.selectNamed.all([key]).map(toNamedEntry);
  }

  /** The most populous of the entries with a name that begins so. */
  beginningWith(key: string): NamedEntry[] {
    const select = this.database.prepare<Row>(
      `select entries.*, max(isMainName) as isMainName
        from (select * from names where key >= ? and key < ? limit ${MAX_NAMES_SCANNED}) join entries using (id)
        group by id order by population desc limit ${MAX_COMPLETIONS_WEIGHED}`,
    );
    return select.all([key, `${key}\u{10ffff}`]).map(toNamedEntry);
  }

  entry(id: number): GazetteerEntry | undefined {
    return this.database.prepare<GazetteerEntry>("select * from entries where id = ?").all([id])[0];
  }

  close(): void {
    this.database.close();
  }
}
