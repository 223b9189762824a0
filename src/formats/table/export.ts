// The catalogue as a table whose headers the import knows.

import type { Document } from "../../model/elements/by-kind.ts";
import { NO_END_DATE, restrictionEndDate } from "../../model/gate/restrictions.ts";
import { linkedLabelIn, type View } from "../../model/gate/view.ts";
import { choiceText } from "../../model/lists/value-list.ts";
import { codeOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { RowSpool } from "../export-input.ts";
import type { RecordLevel } from "../import-source.ts";
import { ALL_LIFE_DATES, actorCellText, type LifeDatesFilter } from "./actor-cell.ts";
import { allHeaders, LEVEL_HEADER } from "./every-element/columns.ts";
import { everyElementRowsOf } from "./every-element/write.ts";
import { languageCells, remainingTitlesOf } from "./language-columns.ts";
import { pathCells, subjectSchemeOf } from "./path-columns.ts";
import { CHECK_HEADER, PHOTOGRAPH_KEY, rowChecksum } from "./round-trip/checksum.ts";

/** What one row describes. An item's row holds its first photograph too. */
interface ExportRow {
  view: View;
  /** The source of the columns about the picture. */
  content: Document<"item"> | Document<"grouping">;
  /** The source of the columns about the print. For a collection or grouping it is `content` again. */
  object: Pick<Document<"photograph">, "creators" | "otherCodes" | "permanentLocation" | "history"> &
    Partial<Document<"photograph">>;
  photograph?: View;
  parent: string | undefined;
  files: View<"digital-file">[];
  writesDates: LifeDatesFilter;
}

const joinValues = (values: (string | undefined)[] = []) => values.filter(Boolean).join(" | ");

const namesCell = ({ view, writesDates }: ExportRow, entries: { actor?: string; note?: string }[] = []) =>
  joinValues(entries.map((entry) => actorCellText(view, entry, writesDates)));

const measureText = ({
  part,
  height,
  width,
  depth,
  unit,
  note,
}: NonNullable<ExportRow["object"]["dimensions"]>[number]) =>
  [
    part && `${choiceText(part)}:`,
    [height, width, depth].filter((side) => side !== undefined).join(" x "),
    unit && choiceText(unit),
    note,
  ]
    .filter(Boolean)
    .join(" ");

const acquisitionsOf = ({ view, content }: ExportRow) =>
  (content.acquisitions ?? []).flatMap((id) =>
    view.linked[id]?.kind === "acquisition" ? view.linked[id].document : [],
  );

const embargoCell = ({ content }: ExportRow) =>
  restrictionEndDate(content, "hide record").replace(NO_END_DATE, "no end");

const columns: Record<string, (exportRow: ExportRow) => string | undefined> = {
  "reference code": ({ view }) => view.code ?? undefined,
  "record id": ({ view }) => view.id,
  level: ({ view }) => view.kind,
  parent: ({ parent }) => parent,
  collection: ({ view }) => view.ancestors.find(({ kind }) => kind === "collection")?.label,
  title: ({ content }) => content.title,
  "other title": ({ content }) => joinValues(remainingTitlesOf(content)?.map(({ title }) => title)),
  date: ({ view, content }) => (content.dates ? view.date?.text : undefined),
  description: ({ content }) => content.description,
  creator: (row) => namesCell(row, row.object.creators ?? row.content.creators),
  depicted: (row) =>
    namesCell(
      row,
      row.content.names?.filter((name) => name.function === "depicted"),
    ),
  "related names": (row) =>
    namesCell(
      row,
      row.content.names?.filter((name) => name.function !== "depicted"),
    ),
  subject: ({ view, content }) =>
    joinValues(content.subjects?.filter((id) => !subjectSchemeOf(view, id)).map(linkedLabelIn(view))),
  classification: ({ view, content }) => joinValues(content.classification?.map(linkedLabelIn(view))),
  place: ({ view, content }) => joinValues(content.places?.map(({ place }) => linkedLabelIn(view)(place))),
  language: ({ content }) => joinValues(content.languages),
  "photographic type": ({ object }) => object.process && choiceText(object.process),
  material: ({ object }) => object.technique,
  "print date": ({ object }) => object.made?.date?.text,
  dimensions: ({ object }) => object.dimensions?.map(measureText).join("; "),
  inscriptions: ({ object }) => object.inscriptions,
  "other code": ({ object }) => joinValues(object.otherCodes?.map(({ code }) => code)),
  references: ({ content }) => joinValues(content.references),
  rights: ({ content }) => content.copyright?.statement,
  licence: ({ content }) => content.copyright?.licence,
  "copyright holder": (row) => namesCell(row, row.content.copyright?.holders),
  file: ({ files }) => joinValues(files.map((file) => file.document.stored?.name ?? codeOf(file))),
  "permanent location": ({ object }) => object.permanentLocation,
  donor: (exportRow) =>
    namesCell(
      exportRow,
      acquisitionsOf(exportRow).flatMap(({ sources }) => sources ?? []),
    ),
  "acquisition code": (exportRow) => joinValues(acquisitionsOf(exportRow).map(({ code }) => code)),
  "acquisition date": (exportRow) => joinValues(acquisitionsOf(exportRow).map(({ date }) => date?.text)),
  "embargo until": embargoCell,
  restriction: ({ content }) =>
    joinValues(
      content.restrictions
        ?.filter(({ effect }) => effect !== "hide record")
        .map(({ effect, note }) => note ?? effect ?? "hide images"),
    ),
  comments: ({ content }) => content.comments,
};

/** A collection that is only a title needs no row: the collection column says it all. */
const needsRow = (view: View) =>
  view.kind !== "collection" || Object.keys(view.document).some((name) => name !== "title");

const photographsOf = (view: View) => view.physicalImages.filter((image) => image.kind === "photograph");

function exportRowOf(
  view: View<RecordLevel>,
  photographId: string | undefined,
  writesDates = ALL_LIFE_DATES,
): ExportRow {
  const above = view.ancestors.at(-1);
  const parent = above?.kind === "grouping" || above?.kind === "item" ? above.id : undefined;
  if (view.kind === "collection" || view.kind === "grouping")
    return { view, content: view.document, object: view.document, parent, files: [], writesDates };
  if (view.kind === "item") {
    const photograph = photographsOf(view).find(({ id }) => id === photographId);
    const files = view.physicalImages.filter((image) => image.kind === "digital-file");
    return { view, content: view.document, object: photograph?.document ?? {}, photograph, parent, files, writesDates };
  }
  if (view.kind !== "photograph") throw new Refusal(problem("digital-file-has-no-row"));
  const { restrictions, acquisitions, comments, references, unmapped } = view.document;
  const content = { restrictions, acquisitions, comments, references, unmapped };
  return { view, content, object: view.document, parent, files: [], writesDates };
}

function exportRowsOf(view: View<"collection" | "grouping" | "item">): ExportRow[] {
  const [first, ...others] = photographsOf(view);
  const own = needsRow(view) ? [exportRowOf(view, first?.id)] : [];
  return [...own, ...others.map((image) => ({ ...exportRowOf(image, undefined), parent: view.id }))];
}

const namedColumns = Object.entries(columns);

/** A named column that is empty is left out. */
function cellsOf(exportRow: ExportRow): Map<string, string> {
  const cells = new Map<string, string>();
  for (const [header, cellIn] of namedColumns) {
    const cell = cellIn(exportRow);
    if (cell) cells.set(header, cell);
  }
  for (const [header, cell] of languageCells(exportRow.content)) cells.set(header, cell);
  const { photograph } = exportRow;
  for (const view of photograph ? [exportRow.view, photograph] : [exportRow.view])
    for (const [path, cell] of pathCells(view, exportRow.writesDates)) cells.set(path, cell);
  // Marked, so that an import of this table keeps them staff-only whatever they are called.
  for (const { column, value = "" } of exportRow.content.unmapped ?? [])
    cells.set(`staff only: ${column?.replace(/^staff only: /, "")}`, value);
  return cells.set(PHOTOGRAPH_KEY, photograph?.id ?? "");
}

/** A record's row as an export would give it now, by header. */
export const cellsOfRecord = (view: View<RecordLevel>, photograph: string | undefined, writesDates?: LifeDatesFilter) =>
  new Map([
    ...namedColumns.map(([header]) => [header, ""] as const),
    ...cellsOf(exportRowOf(view, photograph, writesDates)),
  ]);

export interface CheckedRow {
  cells: Map<string, string>;
  check: string;
}

/** The rows of one record: its own, and one for each further photograph. */
export const tableRowsOf = (view: View<"collection" | "grouping" | "item">): CheckedRow[] =>
  exportRowsOf(view)
    .map(cellsOf)
    .map((cells) => ({ cells, check: rowChecksum(cells) }));

/** Which rows and columns a table has. */
export interface TableLayout {
  rowsOf(view: View<"collection" | "grouping" | "item">): CheckedRow[];
  /** Written even where they are empty. */
  requiredHeaders: string[];
  /** The order of the columns. Any others follow as they are met. */
  headers(): string[];
}

export const usualLayout: TableLayout = {
  rowsOf: tableRowsOf,
  requiredHeaders: ["reference code", "record id", "title", "date"],
  headers: () => Object.keys(columns),
};

export const everyElementLayout: TableLayout = {
  rowsOf: (view) => everyElementRowsOf(view).map((cells) => ({ cells, check: rowChecksum(cells) })),
  requiredHeaders: ["record id", LEVEL_HEADER],
  headers: allHeaders,
};

/**
 * The columns are those that hold anything, so no row can be written before the last is made. Until then the rows wait
 * in the spool, each with its check first and then its cells in the order in which their columns were met.
 */
export async function buildExportTable(
  records: AsyncIterable<CheckedRow[]>,
  spool: RowSpool,
  checkRowCount?: (rows: number) => void,
  layout = usualLayout,
) {
  const columnIndexes = new Map(
    [CHECK_HEADER, ...layout.requiredHeaders].map((header, position) => [header, position]),
  );
  let count = 0;
  for await (const rowsOfRecord of records) {
    for (const { cells, check } of rowsOfRecord) {
      const row = new Array<string>(columnIndexes.size).fill("");
      row[0] = check;
      for (const [header, cell] of cells) {
        if (!cell || header === PHOTOGRAPH_KEY) continue;
        const position = columnIndexes.get(header) ?? columnIndexes.size;
        if (position === columnIndexes.size) columnIndexes.set(header, position);
        row[position] = cell;
      }
      count += 1;
      checkRowCount?.(count);
      await spool.add(row);
    }
  }
  // The check is at index 0, so the filter drops it together with the empty columns. It is added last.
  const filled = [...new Set([...layout.headers(), ...columnIndexes.keys()])].filter((header) =>
    columnIndexes.get(header),
  );
  const headers = [...filled, CHECK_HEADER];
  const order = headers.map((header) => columnIndexes.get(header) ?? 0);
  async function* rows() {
    for await (const row of spool.rows()) yield order.map((position) => row[position] ?? "");
  }
  return { headers, rows: rows() };
}
