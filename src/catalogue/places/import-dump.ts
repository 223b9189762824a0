import { openTextFile } from "../../formats/common/text-file.ts";
import { type DumpLine, readDump } from "../../formats/geonames/read.ts";
import { dumpBytes } from "../../formats/readers/geonames.ts";
import { InputFile } from "../../formats/readers/reader.ts";
import { problem } from "../../problems/problem.ts";
import type { Catalogue } from "../catalogue.ts";
import type { ImportOptions } from "../import/options.ts";
import { addProblem, type ImportReport, rowError, rowWarning } from "../import/report.ts";
import { dumpIndex, writeIndex } from "./gazetteer-files.ts";

const MAX_FAULTS_LISTED = 100;

/** Adds a GeoNames dump to the gazetteer. It makes no records, so it is in no batch. */
export async function importDump(catalogue: Catalogue, path: string, report: ImportReport, options: ImportOptions) {
  const dump = await openTextFile(await dumpBytes(await InputFile.open(path, options.encoding)));
  if (dump.note) addProblem(report, dump.name, rowWarning(dump.note));
  let faults = 0;
  let added = 0;
  function count(line: DumpLine, isAdded: boolean) {
    if (isAdded) {
      added++;
      return;
    }
    const fault = "fault" in line ? line.fault : problem("gazetteer-line-repeated", { id: String(line.entry.id) });
    if (++faults <= MAX_FAULTS_LISTED) addProblem(report, dump.name, rowError(fault), line.row);
  }
  if (options.dryRun) {
    for await (const lines of readDump(dump)) for (const line of lines) count(line, "entry" in line);
  } else await writeIndex(dumpIndex(catalogue.folder, dump.name), dump, count);
  report.skipped += faults;
  report.gazetteerEntries = (report.gazetteerEntries ?? 0) + added;
}
