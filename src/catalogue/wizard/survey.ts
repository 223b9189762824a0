// A first look at an import's files, before anything is chosen.
import { exchangeSource } from "../../formats/exchange-sources.ts";
import { ruleOf } from "../../formats/table/mapping/mapping.ts";
import { Archive } from "../../formats/table/read/xlsx/archive.ts";
import { readWorkbook } from "../../formats/table/read/xlsx/workbook.ts";
import { tableSource } from "../../formats/table/source.ts";
import type { Reading, Survey } from "../../model/api/imports.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Store } from "../../store/store.ts";
import { taskFiles } from "../../store/tasks.ts";
import type { Staff } from "../staff/staff.ts";
import { isSkos } from "../thesauri/import.ts";
import { contentsOf, layOut, rootIn } from "./contents.ts";
import { requireIntake } from "./intakes.ts";
import { reworded } from "./wording.ts";

const SAMPLES = { count: 3, length: 160 };

/** None for a file that is no workbook; what is wrong with a damaged one is said when it is read. */
async function sheetsOf(path: string, name: string): Promise<string[]> {
  const archive = await Archive.open(path, name).catch(() => undefined);
  const workbook = archive && (await readWorkbook(archive).catch(() => undefined));
  archive?.close();
  return workbook?.sheets.map((sheet) => sheet.name) ?? [];
}

async function look(path: string, reading: Reading): Promise<Partial<Survey>> {
  if (await isSkos(path)) return { sort: "thesaurus" };
  const records = await exchangeSource(path, reading);
  if (records) return { sort: "records", rows: records.total };
  const { total, columns, mapping, problems } = await tableSource(path, reading);
  return {
    rows: total,
    notes: problems.flatMap(({ field, message }) => (field === null ? [message] : [])),
    columns: columns.map(({ header, samples }) => ({
      header,
      samples: [...new Set(samples)].slice(0, SAMPLES.count).map((text) => text.slice(0, SAMPLES.length)),
      shortDates: samples.some((text) => /(?<!\d)\d\d?[./-] ?\d\d?[./-] ?\d\d|^'?\d\d$/.test(text)),
      proposed: ruleOf(mapping.columns[header] ?? "keep"),
    })),
  };
}

async function surveyIn(root: string, { db, files }: Store, id: string, reading: Reading): Promise<Survey> {
  const uploads = await taskFiles(db, id);
  const { candidates, chosen, scans } = contentsOf(uploads, root, reading.file);
  const blank = { candidates, scans, file: chosen?.name ?? null, rows: 0, columns: [], notes: [], failure: null };
  if (!chosen) return { ...blank, sort: "scans", sheets: [] };
  const read = uploads.filter(({ name }) => name === chosen.name);
  await layOut(files, read, root);
  const table: Survey = { ...blank, sort: "table", sheets: await sheetsOf(chosen.path, chosen.name) };
  try {
    const found = { ...table, ...(await look(chosen.path, reading)) };
    return { ...found, notes: found.notes.map((note) => reworded(note, root)) };
  } catch (error) {
    if (error instanceof Refusal) return { ...table, failure: reworded(error.message, root) };
    throw error;
  }
}

export async function surveyOf(staff: Staff, id: string, reading: Reading): Promise<Survey> {
  const { store } = staff.catalogue;
  await requireIntake(staff, id);
  return store.files.work.use((folder) => surveyIn(rootIn(folder), store, id, reading));
}
