// The document that a row in a table of every element describes. Nothing is inferred from the words of its cells.
import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../../model/elements/declare.ts";
import { readPlainValue } from "../../../model/elements/read-value.ts";
import { addToMultimap } from "../../../model/multimap.ts";
import { problem } from "../../../problems/problem.ts";
import {
  type AuthorityRef,
  encodeAuthorityRef,
  encodeDeferredLink,
  type FieldProblem,
  type MappedDocuments,
  type RecordLevel,
} from "../../import-source.ts";
import { namedKindOf } from "../mapping/element-targets.ts";
import { unreadValueProblem } from "../mapping/element-values.ts";
import type { Cell, MappedCell } from "../mapping/row-builder.ts";
import { parseDateCell, splitEntries, unescapeValue } from "./cell-text.ts";
import { carriedElements, labelElements } from "./columns.ts";

/** What one cell holds for the element that is being read. `names` is the rest of its column's path. */
interface Piece {
  cell: Cell;
  names: readonly string[];
  text: string;
}

class RowReader {
  readonly remarks: FieldProblem[] = [];
  readonly unread = new Set<Cell>();

  fields(elements: Elements, pieces: readonly Piece[], depth: number, labelElement = ""): Record<string, unknown> {
    const byName = new Map<string, Piece[]>();
    for (const {
      names: [name = labelElement, ...names],
      ...piece
    } of pieces)
      addToMultimap(byName, name, { ...piece, names });
    const fields: Record<string, unknown> = {};
    for (const [name, element] of Object.entries(elements)) {
      const own = byName.get(name);
      const value = own && (element.repeats ? this.list(element, own, depth) : this.value(element, own, depth));
      if (value !== undefined) fields[name] = value;
      byName.delete(name);
    }
    for (const { cell } of [...byName.values()].flat()) this.unread.add(cell);
    return fields;
  }

  private list(element: Element, pieces: readonly Piece[], depth: number): unknown[] {
    const byPosition = new Map<number, Piece[]>();
    for (const piece of pieces)
      for (const [position, text] of splitEntries(piece.text, depth).entries())
        if (text) addToMultimap(byPosition, position, { ...piece, text });
    const entries = [...byPosition].sort(([a], [b]) => a - b);
    return entries.map(([, entry]) => this.value(element, entry, depth + 1)).filter((value) => value !== undefined);
  }

  private value(element: Element, pieces: readonly Piece[], depth: number): unknown {
    if (element.type === "group") return this.fields(element.of, pieces, depth);
    const kind = namedKindOf(element);
    if (kind) {
      const labelElement = labelElements[kind];
      const document = this.fields(carriedElements[kind], pieces, depth, labelElement);
      // Taking a name out of its column takes out the link, whatever the columns beside it still say.
      if (labelElement && document[labelElement] === undefined) return undefined;
      // The import validates it before it makes the record.
      return encodeAuthorityRef({ kind, document } as AuthorityRef);
    }
    const [piece, ...others] = pieces;
    for (const { cell } of others) this.unread.add(cell);
    return piece && this.leaf(element, piece.cell, unescapeValue(piece.text, depth));
  }

  private leaf(element: Element, cell: Cell, text: string): unknown {
    if (element.type === "date") return parseDateCell(text);
    if (element.type === "link") return encodeDeferredLink({ code: text, field: cell.header });
    const isPlainNumber = element.type === "number" && /^\d+(\.\d+)?(e-\d+)?$/.test(text);
    const value = isPlainNumber ? Number(text) : readPlainValue(element, text);
    if (value !== undefined) return value;
    this.unread.add(cell);
    this.remarks.push({ field: cell.header, ...unreadValueProblem(element, { ...cell, text }) });
    return undefined;
  }
}

/** A cell that cannot be read, or is for another level, is kept staff-only. */
export function mapEveryElement(cells: readonly MappedCell[], level: RecordLevel): MappedDocuments {
  const reader = new RowReader();
  const pieces: Piece[] = [];
  for (const cell of cells.filter(({ text }) => text !== "")) {
    const [kind, ...names] = cell.to.split(".");
    if (kind === level && names.length > 0) pieces.push({ cell, names, text: cell.text });
    else if (cell.target.fills.length > 0) {
      reader.unread.add(cell);
      reader.remarks.push({ field: cell.header, ...problem("column-not-for-level", { level }) });
    } else if (cell.to === "keep" || cell.to === "harmless") reader.unread.add(cell);
  }
  const document = reader.fields(elementsOf[level], pieces, 0);
  const unread = [...reader.unread].map(({ header, text }) => ({ column: header, value: text }));
  document.unmapped = [document.unmapped ?? [], unread].flat();
  return { document, remarks: reader.remarks };
}
