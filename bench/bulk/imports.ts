// Sets each way of importing beside the command line's import of the same records from a table, into SQLite.
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { ImportSession } from "../../src/api/imports.ts";
import { postgresCatalogues } from "../catalogue/postgres.ts";
import { serve } from "../catalogue/server.ts";
import { run } from "../program.ts";
import { formatCount, printRow, timed } from "../table.ts";
import { writePublishableTable } from "./table.ts";

const POLL_MS = 100;
const FORMATS = { marc: "records.mrc", mods: "mods.xml", ead: "ead.xml" };

/** Gives the seconds that the whole command took. */
export async function importFile(catalogue: string, file: string, rows: number): Promise<number> {
  const { text, seconds } = await run("-c", catalogue, "--json", "import", file, "--approve", "--institute", "Archive");
  const { created } = JSON.parse(text);
  if (created < rows) throw new Error(`Of ${rows} rows in ${file}, ${created} came in.`);
  return seconds;
}

export class ImportComparison {
  private constructor(
    private readonly scratch: string,
    private readonly table: string,
    private readonly rows: number,
    private readonly tableSeconds: number,
  ) {}

  static async start(scratch: string, dataFolder: string, rows: number): Promise<ImportComparison> {
    const table = await writePublishableTable(join(scratch, "rows.csv"), dataFolder, rows);
    const seconds = await importFile(join(scratch, "table"), table, rows);
    printRow(`Table import, ${formatCount(rows)} rows`, `${formatCount(rows / seconds)} rows/s`, "");
    return new ImportComparison(scratch, table, rows, seconds);
  }

  /** From the request that starts the import until it is seen to have ended. The dry run before it is not timed. */
  async measureWorkbench(): Promise<void> {
    const catalogue = join(this.scratch, "workbench");
    await importFile(catalogue, await this.oneRowTable(), 1);
    const server = await serve(catalogue);
    try {
      const editor = await server.editor();
      const path = `/imports/${(await editor<ImportSession>("POST", "/imports")).id}`;
      await editor("PUT", `${path}/files?name=rows.csv`, await readFile(this.table));
      await editor("PUT", `${path}/choices`, { choices: { approve: true } });
      const perform = async (task: string) => {
        let session = await editor<ImportSession>("POST", `${path}/${task}`);
        while (session.working) session = await sleep(POLL_MS).then(() => editor<ImportSession>("GET", path));
        if (session.outcome?.created !== this.rows) throw new Error(`${task}: ${JSON.stringify(session)}`);
      };
      await perform("check");
      this.print("Import from the workbench", (await timed(() => perform("run"))) / 1000, "at most 1.1 times");
    } finally {
      await server.stop();
    }
  }

  /** Each file is the export of the table's catalogue. */
  async measureFormats(): Promise<void> {
    for (const [format, name] of Object.entries(FORMATS)) {
      const file = join(this.scratch, name);
      await run("-c", join(this.scratch, "table"), "export", "--format", format, "--out", file);
      this.print(
        `Import, ${format}`,
        await importFile(join(this.scratch, format), file, this.rows),
        "at most 1.5 times",
      );
    }
  }

  async measurePostgres(): Promise<void> {
    const postgres = await postgresCatalogues(this.scratch);
    try {
      const seconds = await importFile(await postgres.add("catalogue"), this.table, this.rows);
      this.print(`Table import on PostgreSQL ${postgres.version}`, seconds, "at most 1.33 times");
    } finally {
      await postgres.stop();
    }
  }

  /** An editor needs an institute, which the first import makes. */
  private async oneRowTable(): Promise<string> {
    const path = join(this.scratch, "first.csv");
    await writeFile(path, "reference code,title\nFIRST/1,The first item\n");
    return path;
  }

  private print(work: string, seconds: number, target: string): void {
    const ratio = (seconds / this.tableSeconds).toFixed(2);
    printRow(work, `${formatCount(this.rows / seconds)} rows/s; ${ratio} times as long as the table`, target);
  }
}
