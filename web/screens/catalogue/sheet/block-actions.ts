// Copy, paste, fill down and clear, over a range of the table's cells.
import { MAX_CARDS_PER_EDIT } from "../../../../src/api/cards.ts";
import type { StaffView } from "../../../../src/model/gate/view.ts";
import { cardCell } from "../../../../src/standards/card/values.ts";
import { t } from "../../../language/words.ts";
import type { TableColumn } from "../columns.tsx";
import type { PagedHits } from "../hits.ts";
import { readBlock, writeBlock } from "./clipboard.ts";
import type { CellEdit, CellEdits } from "./use-cell-edits.ts";

/** Indexes of hits and of shown columns, all included. */
export interface CellRange {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

interface Sheet {
  hits: PagedHits;
  columns: TableColumn[];
  edits: CellEdits;
  textOf(hit: StaffView, column: TableColumn): string;
}

type Content = Pick<CellEdit, "text" | "links">;

export function blockActions({ hits, columns, edits, textOf }: Sheet, range: CellRange) {
  /** `contentAt` gets a row and a column counted from the range's corner. */
  async function write(
    { top, bottom, left, right }: CellRange,
    contentAt: (row: number, column: number, rows: StaffView[]) => Content | undefined,
  ) {
    if (bottom - top >= MAX_CARDS_PER_EDIT)
      throw new Error(
        t("At most {maxCardsPerEdit, number} rows can be changed at once.", { maxCardsPerEdit: MAX_CARDS_PER_EDIT }),
      );
    const rows = await hits.load(top, bottom);
    const cellEdits = rows.flatMap((hit, row) =>
      columns.slice(left, right + 1).flatMap((column, at) => {
        const content = contentAt(row, at, rows);
        if (!content || (content.text === textOf(hit, column) && !column.field)) return [];
        if (!column.field)
          throw new Error(
            t("{label} is edited one cell at a time, or with Edit… for selected records. Nothing was changed.", {
              label: column.label,
            }),
          );
        return [{ hit, field: column.field, ...content }];
      }),
    );
    edits.save(cellEdits);
  }

  function contentOf(hit: StaffView | undefined, column: TableColumn | undefined): Content | undefined {
    if (!hit || !column) return undefined;
    const links = column.field && !edits.unsavedAt(hit, column.field) ? cardCell(column.field, hit).links : undefined;
    return { text: textOf(hit, column), links: links?.length ? links : undefined };
  }

  return {
    clear: () => write(range, () => ({ text: "" })),

    /** One row alone takes the values of the row above it. */
    fillDown() {
      const top = range.top === range.bottom ? Math.max(0, range.top - 1) : range.top;
      return write({ ...range, top }, (row, at, rows) =>
        row > 0 ? contentOf(rows[0], columns[range.left + at]) : undefined,
      );
    },

    /** A block starts at the range's corner. A single cell or row is repeated to fill the range. */
    async paste(text: string) {
      const block = readBlock(text);
      const width = block.reduce((most, cells) => Math.max(most, cells.length), 0);
      const bottom = block.length === 1 ? range.bottom : range.top + block.length - 1;
      const right = width === 1 && block.length === 1 ? range.right : range.left + width - 1;
      if (bottom >= hits.total || right >= columns.length) {
        throw new Error(
          t(
            "The {rows, plural, one {# row} other {# rows}} and {columns, plural, one {# column} other {# columns}} do not fit from this cell on. Nothing was pasted.",
            { rows: block.length, columns: width },
          ),
        );
      }
      await write({ ...range, bottom, right }, (row, at) => {
        const cell = block[row % block.length]?.[at % width];
        return cell === undefined ? undefined : { text: cell };
      });
    },

    /** The range as text for the clipboard, which cannot wait for rows to load. */
    copy(): string {
      const rows = Array.from({ length: range.bottom - range.top + 1 }, (_, at) => hits.at(range.top + at));
      const loaded = rows.filter((hit) => hit !== undefined);
      if (loaded.length === rows.length)
        return writeBlock(
          loaded.map((hit) => columns.slice(range.left, range.right + 1).map((column) => textOf(hit, column))),
        );
      if (rows.length > MAX_CARDS_PER_EDIT)
        throw new Error(t("That is too many rows to copy. Export them as a spreadsheet instead."));
      void hits.load(range.top, range.bottom);
      throw new Error(t("Some of these rows are still loading. Copy again in a moment."));
    },
  };
}
