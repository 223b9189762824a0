// The catalogue as a table whose headers the import knows.
import type { Document } from "../../model/elements/by-kind.ts";
import { FOR_GOOD, liftsOn } from "../../model/gate/restrictions.ts";
import { nameIn, type View } from "../../model/gate/view.ts";
import { chosen } from "../../model/lists/value-list.ts";
import { codeOf } from "../../model/records/naming.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Spool, Views } from "../export-formats.ts";
import type { Level } from "../incoming.ts";
import { pathCells, schemeOf } from "./path-columns.ts";
import { CHECK_HEADER, checkOf, PHOTOGRAPH } from "./round-trip/check.ts";

/** What one row describes. An item's row holds its first photograph; a collection's or grouping's is its own both. */
interface Line {
  view: View;
  content: Document<"item"> | Document<"grouping">;
  object: Pick<Document<"photograph">, "creators" | "otherCodes" | "permanentLocation" | "history"> &
    Partial<Document<"photograph">>;
  photograph?: View;
  parent: string | undefined;
  files: View<"digital-file">[];
}

const list = (values: (string | undefined)[] = []) => values.filter(Boolean).join(" | ");

const names = (view: View, entries: { actor?: string; note?: string }[] = []) =>
  list(entries.map(({ actor, note }) => [nameIn(view)(actor), note].filter(Boolean).join(", ")));

const measure = ({ part, height, width, depth, unit, note }: NonNullable<Line["object"]["dimensions"]>[number]) =>
  [
    part && `${chosen(part)}:`,
    [height, width, depth].filter((side) => side !== undefined).join(" x "),
    unit && chosen(unit),
    note,
  ]
    .filter(Boolean)
    .join(" ");

const acquisitionsOf = ({ view, content }: Line) =>
  (content.acquisitions ?? []).flatMap((id) =>
    view.linked[id]?.kind === "acquisition" ? view.linked[id].document : [],
  );

const embargo = ({ content }: Line) => liftsOn(content, "hide record").replace(FOR_GOOD, "no end");

const columns: Record<string, (line: Line) => string | undefined> = {
  "reference code": ({ view }) => view.code ?? undefined,
  "record id": ({ view }) => view.id,
  level: ({ view }) => view.kind,
  parent: ({ parent }) => parent,
  collection: ({ view }) => view.ancestors.find(({ kind }) => kind === "collection")?.label,
  title: ({ content }) => content.title,
  "other title": ({ content }) => list(content.otherTitles?.map(({ title }) => title)),
  date: ({ view, content }) => (content.dates ? view.date?.text : undefined),
  description: ({ content }) => content.description,
  creator: ({ view, content, object }) => names(view, object.creators ?? content.creators),
  depicted: ({ view, content }) =>
    names(
      view,
      content.names?.filter((name) => name.function === "depicted"),
    ),
  "related names": ({ view, content }) =>
    names(
      view,
      content.names?.filter((name) => name.function !== "depicted"),
    ),
  subject: ({ view, content }) => list(content.subjects?.filter((id) => !schemeOf(view, id)).map(nameIn(view))),
  classification: ({ view, content }) => list(content.classification?.map(nameIn(view))),
  place: ({ view, content }) => list(content.places?.map(({ place }) => nameIn(view)(place))),
  language: ({ content }) => list(content.languages),
  "photographic type": ({ object }) => object.process && chosen(object.process),
  material: ({ object }) => object.technique,
  "print date": ({ object }) => object.made?.date?.text,
  dimensions: ({ object }) => object.dimensions?.map(measure).join("; "),
  inscriptions: ({ object }) => object.inscriptions,
  "other code": ({ object }) => list(object.otherCodes?.map(({ code }) => code)),
  references: ({ content }) => list(content.references),
  rights: ({ content }) => content.copyright?.statement,
  licence: ({ content }) => content.copyright?.licence,
  "copyright holder": ({ view, content }) => names(view, content.copyright?.holders),
  file: ({ files }) => list(files.map((file) => file.document.stored?.name ?? codeOf(file))),
  "permanent location": ({ object }) => object.permanentLocation,
  donor: (line) =>
    names(
      line.view,
      acquisitionsOf(line).flatMap(({ sources }) => sources ?? []),
    ),
  "acquisition code": (line) => list(acquisitionsOf(line).map(({ code }) => code)),
  "acquisition date": (line) => list(acquisitionsOf(line).map(({ date }) => date?.text)),
  "embargo until": embargo,
  restriction: ({ content }) =>
    list(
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

function lineOf(view: View<Level>, photographId: string | undefined): Line {
  const above = view.ancestors.at(-1);
  const parent = above?.kind === "grouping" || above?.kind === "item" ? above.id : undefined;
  if (view.kind === "collection" || view.kind === "grouping")
    return { view, content: view.document, object: view.document, parent, files: [] };
  if (view.kind === "item") {
    const photograph = photographsOf(view).find(({ id }) => id === photographId);
    const files = view.physicalImages.filter((image) => image.kind === "digital-file");
    return { view, content: view.document, object: photograph?.document ?? {}, photograph, parent, files };
  }
  if (view.kind !== "photograph") throw new Refusal("a digital file has no row in an exported table");
  const { restrictions, acquisitions, comments, references, unmapped } = view.document;
  const content = { restrictions, acquisitions, comments, references, unmapped };
  return { view, content, object: view.document, parent, files: [] };
}

function linesOf(view: View<"collection" | "grouping" | "item">): Line[] {
  const [first, ...others] = photographsOf(view);
  const own = needsRow(view) ? [lineOf(view, first?.id)] : [];
  return [...own, ...others.map((image) => ({ ...lineOf(image, undefined), parent: view.id }))];
}

const namedColumns = Object.entries(columns);

/** A named column that is empty is left out. */
function cellsOf(line: Line): Map<string, string> {
  const cells = new Map<string, string>();
  for (const [header, cellIn] of namedColumns) {
    const cell = cellIn(line);
    if (cell) cells.set(header, cell);
  }
  const { photograph } = line;
  for (const view of photograph ? [line.view, photograph] : [line.view])
    for (const [path, cell] of pathCells(view)) cells.set(path, cell);
  // Marked, so that an import of this table keeps them staff-only whatever they are called.
  for (const { column, value = "" } of line.content.unmapped ?? [])
    cells.set(`staff only: ${column?.replace(/^staff only: /, "")}`, value);
  return cells.set(PHOTOGRAPH, photograph?.id ?? "");
}

/** A record's row as an export would give it now, by header. */
export const cellsOfRecord = (view: View<Level>, photograph: string | undefined) =>
  new Map([...namedColumns.map(([header]) => [header, ""] as const), ...cellsOf(lineOf(view, photograph))]);

const ALWAYS = ["reference code", "record id", "title", "date"];

/**
 * The columns are those that hold anything, so no row can be written before the last is made. Until then the rows wait
 * in the spool, each with its check first and then its cells in the order in which their columns were met.
 */
export async function tableOf(views: Views, spool: Spool, admit?: (rows: number) => void) {
  const places = new Map([CHECK_HEADER, ...ALWAYS].map((header, place) => [header, place]));
  let count = 0;
  for await (const view of views()) {
    for (const cells of linesOf(view).map(cellsOf)) {
      const row = new Array<string>(places.size).fill("");
      row[0] = checkOf(cells);
      for (const [header, cell] of cells) {
        if (!cell || header === PHOTOGRAPH) continue;
        const place = places.get(header) ?? places.size;
        if (place === places.size) places.set(header, place);
        row[place] = cell;
      }
      admit?.(++count);
      await spool.add(row);
    }
  }
  const filled = [...new Set([...Object.keys(columns), ...places.keys()])].filter((header) => places.get(header));
  const headers = [...filled, CHECK_HEADER];
  const order = headers.map((header) => places.get(header) ?? 0);
  async function* rows() {
    for await (const row of spool.rows()) yield order.map((place) => row[place] ?? "");
  }
  return { headers, rows: rows() };
}
