import { posix } from "node:path";
import { notATableError, type OtherFileType } from "../other-file-types.ts";
import type { Sheet } from "../sheets/workbook.ts";
import { type DateSystem, type NumberFormat, numberFormat } from "./number-format.ts";
import { readPart } from "./part.ts";
import { RichText } from "./rich-text.ts";
import type { WorkbookZip } from "./zip.ts";

interface SheetPart extends Sheet {
  part: string;
}

/** All that is needed to read a sheet's cells. */
export interface WorkbookParts {
  sheets: SheetPart[];
  strings: string[];
  /** By a cell's style number. */
  formats: NumberFormat[];
}

/** Other programs' zip files, each known by a part that only it has. */
const OTHER_ARCHIVES: [part: string, type: OtherFileType][] = [
  ["xl/workbook.bin", "xlsb"],
  ["Index/Document.iwa", "apple"],
  ["word/document.xml", "word"],
  ["ppt/presentation.xml", "powerPoint"],
];

export async function readWorkbookParts(archive: WorkbookZip): Promise<WorkbookParts> {
  for (const [part, type] of OTHER_ARCHIVES) if (archive.has(part)) throw notATableError(archive.source, type);
  const main =
    (await relationsOf(archive, "")).find(({ type }) => type === "officeDocument")?.part ?? "xl/workbook.xml";
  if (!archive.has(main)) throw notATableError(archive.source, "zip");

  const relations = await relationsOf(archive, main);
  const sheets: SheetPart[] = [];
  let dates: DateSystem = "1900";
  await readPart(archive, main, {
    open(name, attributes) {
      if (name === "fileVersion" && attributes.appName === "Calc") dates = "1899";
      if (name === "workbookPr" && /^(1|true)$/.test(attributes.date1904 ?? "")) dates = "1904";
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const relation = relations.find((candidate) => candidate.id === id);
      if (relation?.type !== "worksheet") return;
      sheets.push({ name: attributes.name ?? "", part: relation.part, hidden: /hidden/i.test(attributes.state ?? "") });
    },
  });
  const partOf = (wanted: string) => relations.find(({ type, part }) => type === wanted && archive.has(part))?.part;
  const [strings, styles] = [partOf("sharedStrings"), partOf("styles")];
  return {
    sheets,
    strings: strings ? await readStrings(archive, strings) : [],
    formats: styles ? await readFormats(archive, styles, dates) : [],
  };
}

async function relationsOf(archive: WorkbookZip, owner: string) {
  const folder = posix.dirname(owner);
  const list = posix.join(folder, "_rels", `${posix.basename(owner)}.rels`);
  const relations: { id?: string; type: string; part: string }[] = [];
  if (!archive.has(list)) return relations;
  await readPart(archive, list, {
    open(_, { Id: id, Type: type, Target: target }) {
      if (type && target)
        relations.push({ id, type: posix.basename(type), part: posix.resolve("/", folder, target).slice(1) });
    },
  });
  return relations;
}

async function readStrings(archive: WorkbookZip, part: string): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  await readPart(archive, part, {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close: (name) => (name === "si" ? strings.push(rich.take()) : rich.close(name)),
  });
  return strings;
}

async function readFormats(archive: WorkbookZip, part: string, dates: DateSystem): Promise<NumberFormat[]> {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = "";
  await readPart(archive, part, {
    open(name, { numFmtId, formatCode }) {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
      if (name === "numFmt" && section === "numFmts") codes.set(Number(numFmtId), formatCode ?? "");
      if (name === "xf" && section === "cellXfs") ids.push(Number(numFmtId ?? 0));
    },
  });
  const formats = new Map([...new Set(ids)].map((id) => [id, numberFormat(codes.get(id) ?? id, dates)]));
  return ids.flatMap((id) => formats.get(id) ?? []);
}
