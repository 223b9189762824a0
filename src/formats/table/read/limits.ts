const MEBIBYTE = 1024 * 1024;

/** Past these a file is refused. docs/reference/table-files.md states them. */
export const tableLimits = {
  cellCharacters: 1_000_000,
  rowCharacters: 4_000_000,
  columns: 16_384,
  zipEntries: 20_000,
  /** Times that a part of a workbook may outgrow its packed size, once it is larger than `smallPartBytes`. */
  zipExpansion: 200,
  smallPartBytes: 16 * MEBIBYTE,
  sheetBytes: 4096 * MEBIBYTE,
  /** Shared strings, styles and the list of sheets are held in memory. */
  inMemoryPartBytes: 512 * MEBIBYTE,
  xmlDepth: 64,
  /** An XLS file is held in memory. */
  xlsBytes: 64 * MEBIBYTE,
  /** How far down an OpenDocument sheet a row may be repeated. */
  odsRows: 1_048_576,
};
