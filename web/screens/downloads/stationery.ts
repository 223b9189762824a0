// Sizes of paper and of label sheets, in millimetres.
import { t } from "../../language/words.ts";

const INCH = 25.4;

export const papers = {
  A4: { width: 210, height: 297 },
  Letter: { width: 8.5 * INCH, height: 11 * INCH },
};
export type Paper = keyof typeof papers;

/** Equal cells in the middle of a page, which is how all these labels lie. */
export interface Grid {
  paper: Paper;
  columns: number;
  rows: number;
  /** Of one cell. */
  width: number;
  height: number;
  columnGap: number;
}

export interface LabelSheet extends Grid {
  /** Avery's number, which other makers quote too. */
  name: string;
  size: string;
}

const a4 = (name: string, columns: number, rows: number, width: number, height: number): LabelSheet => ({
  name,
  size: t("{width} × {height} mm", { width, height }),
  paper: "A4",
  columns,
  rows,
  width,
  height,
  columnGap: 2.5,
});

export const defaultLabelSheets: Record<Paper, LabelSheet> = {
  A4: a4("L7160", 3, 7, 63.5, 38.1),
  Letter: {
    name: "5160",
    size: "2⅝ × 1 in",
    paper: "Letter",
    columns: 3,
    rows: 10,
    width: 2.625 * INCH,
    height: INCH,
    columnGap: INCH / 8,
  },
};

const wideLetterLabel = { paper: "Letter", columns: 2, width: 4 * INCH, columnGap: (3 / 16) * INCH } as const;

export const labelSheets: LabelSheet[] = [
  defaultLabelSheets.A4,
  a4("L7159", 3, 8, 63.5, 33.9),
  a4("L7163", 2, 7, 99.1, 38.1),
  a4("L7165", 2, 4, 99.1, 67.7),
  defaultLabelSheets.Letter,
  { ...wideLetterLabel, name: "5162", size: "4 × 1⅓ in", rows: 7, height: (4 / 3) * INCH },
  { ...wideLetterLabel, name: "5163", size: "4 × 2 in", rows: 5, height: 2 * INCH },
];

const CONTACT_SHEET_MARGINS = { side: 12, top: 17 };
const CONTACT_SHEET_GAP = 4;

/** It has one more row than columns, which leaves room for a caption under a picture of either orientation. */
export function contactSheetGrid(paper: Paper, columns: number): Grid {
  const rows = columns + 1;
  const width = papers[paper].width - 2 * CONTACT_SHEET_MARGINS.side - (columns - 1) * CONTACT_SHEET_GAP;
  const height = papers[paper].height - 2 * CONTACT_SHEET_MARGINS.top;
  return { paper, columns, rows, width: width / columns, height: height / rows, columnGap: CONTACT_SHEET_GAP };
}

/** A guess. A browser's language says little of where it stands, so its time zone decides. */
export function localPaper(): Paper {
  const isInAmerica = Intl.DateTimeFormat().resolvedOptions().timeZone.startsWith("America/");
  return isInAmerica && /-(US|CA|MX)$/.test(navigator.language) ? "Letter" : "A4";
}
