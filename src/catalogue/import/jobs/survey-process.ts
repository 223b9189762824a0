// The program that the server starts to look into one uploaded file. It needs no catalogue.

import type { ImportReadOptions, UploadPreview } from "../../../api/imports.ts";
import { openMarcOrXmlSource } from "../../../formats/marc-or-xml-source.ts";
import { toMappingRule } from "../../../formats/table/mapping/mapping.ts";
import { readWorkbook } from "../../../formats/table/read/xlsx/workbook.ts";
import { WorkbookZip } from "../../../formats/table/read/xlsx/zip.ts";
import { openTableSource } from "../../../formats/table/source.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { isThesaurus } from "../read/sources.ts";

export interface SurveyRequest {
  name: string;
  path: string;
  reading: ImportReadOptions;
}

const SAMPLES = { count: 3, length: 160 };

/** None for a file that is no workbook; what is wrong with a damaged one is said when it is read. */
async function sheetsOf(path: string, name: string): Promise<string[]> {
  const archive = await WorkbookZip.open(path, name).catch(() => undefined);
  const workbook = archive && (await readWorkbook(archive).catch(() => undefined));
  archive?.close();
  return workbook?.sheets.map((sheet) => sheet.name) ?? [];
}

async function look(path: string, reading: ImportReadOptions): Promise<Partial<UploadPreview>> {
  if (await isThesaurus(path)) return { sort: "thesaurus" };
  const records = await openMarcOrXmlSource(path, reading);
  if (records) return { sort: "records", rows: records.total };
  const { total, columns, mapping, problems } = await openTableSource(path, reading);
  return {
    rows: total,
    notes: problems.flatMap(({ field, message }) => (field === null ? [message] : [])),
    columns: columns.map(({ header, samples }) => ({
      header,
      samples: [...new Set(samples)].slice(0, SAMPLES.count).map((text) => text.slice(0, SAMPLES.length)),
      shortDates: samples.some((text) => /(?<!\d)\d\d?[./-] ?\d\d?[./-] ?\d\d|^'?\d\d$/.test(text)),
      proposed: toMappingRule(mapping.columns[header] ?? "keep"),
    })),
  };
}

async function survey({ name, path, reading }: SurveyRequest): Promise<Partial<UploadPreview>> {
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
