// Tables are read before the catalogue is opened, so without knowing whether their rows are in it already.
import { withEarlierChoices } from "../../../formats/table/proposal/earlier.ts";
import { ancestorsOf } from "../../../model/gate/graph.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { loadAncestry } from "../../records/read/graph.ts";
import type { ImportOptions } from "../options.ts";
import { SavedMappings } from "./saved-mappings.ts";
import { isTableSource, type PreparedImport, prepareImport } from "./sources.ts";

const TESTED_ROWS = 200;

async function hasImportedRows(
  { store: { db } }: Catalogue,
  institute: string,
  { sources }: PreparedImport,
): Promise<boolean> {
  const keys: string[] = [];
  for await (const row of sources.find(isTableSource)?.records() ?? []) {
    if ("key" in row) keys.push(row.key);
    if (keys.length === TESTED_ROWS) break;
  }
  const records = (await recordsBy(db, "import_key", keys)).filter(({ removed }) => !removed);
  const ancestry = await loadAncestry(db, records);
  return records.some((record) => ancestorsOf(record, ancestry)[0]?.id === institute);
}

/** The import, read again if the institute has its rows under a saved mapping that differs from today's proposal. */
export async function followEarlierImport(
  catalogue: Catalogue,
  institute: string,
  prepared: PreparedImport,
  options: ImportOptions,
): Promise<PreparedImport> {
  const tables = prepared.sources.filter(isTableSource);
  const [table] = tables;
  if (!table || options.mapping) return prepared;
  const headers = table.columns.map(({ header }) => header);
  const saved = await (await SavedMappings.of(catalogue, institute)).forHeaders(headers);
  const differs = (earlierMapping: (typeof saved)[number]) =>
    withEarlierChoices(table.proposal, { ...options, earlierMapping }).asBefore.length > 0;
  // The latest first: it holds what was accepted since.
  for (const earlierMapping of saved.toReversed()) {
    if (!differs(earlierMapping)) return prepared;
    const again = { ...options, earlierMapping };
    if (await hasImportedRows(catalogue, institute, await prepareImport(prepared.paths, again)))
      return prepareImport(prepared.paths, again);
  }
  return prepared;
}
