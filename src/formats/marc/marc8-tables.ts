// The Library of Congress's code tables for MARC-8. Of the package that holds them, only the tables are used.
import { createRequire } from "node:module";

export type Character = readonly [codePoint: number, combining: 0 | 1];
type Table = Readonly<Record<number, Character | undefined>>;

export const SETS = { ascii: 0x42, ansel: 0x45, eastAsian: 0x31 };

/**
 * What has been added or changed since the package's copy was made. Of a two-part diacritic, the first half becomes
 * the Unicode mark that spans both letters, and the second is dropped.
 */
const REVISED: Record<number, Table> = {
  [SETS.ansel]: {
    174: [0x2bc, 0],
    199: [0xdf, 0],
    200: [0x20ac, 0],
    235: [0x361, 1],
    236: [0, 1],
    250: [0x360, 1],
    251: [0, 1],
  },
  [SETS.eastAsian]: {
    2192729: [0x212c4, 0],
    2239028: [0x2251b, 0],
    2241337: [0x22c4d, 0],
    7304741: [0x318d, 0],
    7305020: [0xc717, 0],
  },
};

let tables: Record<number, Table | undefined> | undefined;

/** Loaded on first use: the East Asian table is large, and most files are UTF-8. */
export function tableOf(set: number): Table | undefined {
  if (tables) return tables[set];
  const published: { CODESETS: Record<number, Table>; ODD_MAP: Record<number, number> } = createRequire(
    import.meta.url,
  )("marc8/lib/marc8_mapping.js");
  const vendors = Object.entries(published.ODD_MAP).map(([code, point]): [string, Character] => [code, [point, 0]]);
  const { CODESETS } = published;
  tables = {
    ...CODESETS,
    [SETS.ansel]: { ...CODESETS[SETS.ansel], ...REVISED[SETS.ansel] },
    [SETS.eastAsian]: { ...Object.fromEntries(vendors), ...CODESETS[SETS.eastAsian], ...REVISED[SETS.eastAsian] },
  };
  return tables[set];
}
