// The program that the server starts to look into one uploaded file. It needs no catalogue.
import { exchangeSource } from "../../formats/exchange-sources.ts";
import { ruleOf } from "../../formats/table/mapping/mapping.ts";
import { Archive } from "../../formats/table/read/xlsx/archive.ts";
import { readWorkbook } from "../../formats/table/read/xlsx/workbook.ts";
import { tableSource } from "../../formats/table/source.ts";
import type { Reading, Survey } from "../../model/api/imports.ts";
import { Refusal } from "../../model/refusal.ts";
import { isThesaurus } from "../import/sources.ts";

export interface SurveyRequest {
  name: string;
  path: string;
  reading: Reading;
}

const SAMPLES = { count: 3, length: 160 };

/** None for a file that is no workbook; what is wrong with a damaged one is said when it is read. */
async function sheetsOf(path: string, name: string): Promise<string[]> {
  const archive = await Archive.open(path, name).catch(() => undefined);
  const workbook = archive && (await readWorkbook(archive).catch(() => undefined));
  archive?.close();
  return workbook?.sheets.map((sheet) => sheet.name) ?? [];
}

async function look(path: string, reading: Reading): Promise<Partial<Survey>> {
  if (await isThesaurus(path)) return { sort: "thesaurus" };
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

async function survey({ name, path, reading }: SurveyRequest): Promise<Partial<Survey>> {
  const sheets = await sheetsOf(path, name);
  try {
    return { sheets, ...(await look(path, reading)) };
  } catch (error) {
    if (error instanceof Refusal) return { sheets, failure: error.message };
    throw error;
  }
}

process.once("disconnect", () => process.exit());
process.once("message", async (request: SurveyRequest) =>
  process.send?.(await survey(request), () => process.disconnect()),
);
