import { useState } from "react";
import { z } from "zod";
import type { TableColumn } from "../columns.tsx";

const STORAGE_KEY = "fototeca-column-widths";
export const MIN_WIDTH = 64;
export const MAX_WIDTH = 1200;

type Widths = Readonly<Record<string, number | undefined>>;

function storedWidths(): Widths {
  try {
    return z.record(z.string(), z.number()).parse(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}"));
  } catch {
    return {};
  }
}

function storeWidths(widths: Widths): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(widths));
  } catch {
    // Without storage, the widths last as long as the table is shown.
  }
}

function usualTrackOf({ name, element }: TableColumn): string {
  if (["title", "name", "label"].includes(name) || (element.type === "text" && element.long))
    return "minmax(16rem, 3fr)";
  return element.type === "link" ? "minmax(11.5rem, 2fr)" : "minmax(8.5rem, 1fr)";
}

/** The widths that the user has given to columns, in pixels. The browser remembers them. */
export function useColumnWidths() {
  const [widths, setWidths] = useState(storedWidths);
  return {
    /** The column's entry in `grid-template-columns`. */
    trackOf: (column: TableColumn) => (widths[column.key] ? `${widths[column.key]}px` : usualTrackOf(column)),
    /** Without a width, the column gets its usual one back. */
    resize({ key }: TableColumn, width?: number) {
      const changed = { ...widths, [key]: width && Math.round(Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, width))) };
      setWidths(changed);
      storeWidths(changed);
    },
  };
}
