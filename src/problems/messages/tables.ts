import type { Messages } from "../message.ts";

/** Text files and spreadsheets that cannot be read as they are. */
export const tablesMessages = {
  "undecodable-line": "{file} line {line} holds bytes that are not {encoding} text",
  "unknown-encoding": {
    commandLine:
      '--encoding "{encoding}" is not known. Examples are utf-8, utf-16le, windows-1252, macintosh, cp850 and shift_jis',
    workbench:
      'The encoding "{encoding}" is not known. Examples are utf-8, utf-16le, windows-1252, macintosh, cp850 and shift_jis',
  },
  "encoding-overruled-by-bom": "The file is marked as {marked} and was read so, not as {stated}.",
  "no-code-page-fits": {
    commandLine:
      "{file} is not UTF-8, and does not read as text in any usual code page. Save it as UTF-8, or name its encoding with --encoding",
    workbench:
      '{file} is not UTF-8, and does not read as text in any usual code page. Save it as UTF-8, or choose its encoding under "Encoding"',
  },
  "ambiguous-code-page": {
    commandLine:
      '{file} is not UTF-8, and too little of it shows which code page it is in. If "{word}" is right, add --encoding {encoding}; if "{otherWord}" is, add --encoding {otherEncoding}',
    workbench:
      '{file} is not UTF-8, and too little of it shows which code page it is in. If "{word}" is right, choose {encoding} under "Encoding"; if "{otherWord}" is, choose {otherEncoding}',
  },
  "code-page-guessed": {
    commandLine:
      "The file is not UTF-8; {encoding} was guessed, which gives {examples}. If that is wrong, use --encoding.",
    workbench:
      'The file is not UTF-8; {encoding} was guessed, which gives {examples}. If that is wrong, choose another under "Encoding".',
  },
  "quoted-sample": '"{text}"',

  "table-is-not-a-file": "{path} is a folder or a pipe; name a CSV or XLSX file",
  "table-file-unreadable":
    "{path} cannot be read: {errorCode, select, ENOENT {there is no such file} ENOTDIR {there is no such file} EACCES {you are not allowed to read it} EBUSY {another program has it open} other {{detail}}}",
  "not-a-table":
    "{file} is {type, select, office {a workbook with a password, or an old Office file that is no workbook} pdf {a PDF document} image {an image} compressed {a compressed archive} zip {a zip archive} database {a database} marc {a file of MARC records} html {a web page (HTML) without a table} xml {an XML document} json {JSON} rtf {a word processor's document (RTF)} sylk {a SYLK spreadsheet} openDocument {an OpenDocument file that is no spreadsheet} xlsb {an Excel binary workbook (XLSB)} apple {an Apple Numbers or Pages document} word {a Word document} powerPoint {a PowerPoint presentation} other {a binary file}}, which cannot be read as a table. {remedy}",
  "save-as-table": "Open it in a spreadsheet program and save it as XLSX or CSV.",
  "save-as-table-without-password":
    "Open it in a spreadsheet program and save it as XLSX or CSV. Leave out any password.",
  "export-as-table": "Export the table as CSV or XLSX from the program that holds it.",
  "export-from-numbers": "Export it as Excel or CSV.",
  "paste-into-spreadsheet": "Paste its table into a spreadsheet and save that as XLSX or CSV.",
  "unpack-table": "Unpack it and import the table inside.",
  "attach-scans-to-table": {
    commandLine: "To attach scans to a table's rows, name their folder with --images.",
    workbench: "To attach scans to a table's rows, add them together with the table.",
  },
  "import-without-table-options": "Import it without the options for tables.",

  "empty-table": "{file} is empty: it has no header and no rows",
  "invalid-header-row": {
    commandLine: "--header-row takes a row's number, counted from 1; not {row}",
    workbench: '"Row of the headers" takes a row\'s number, counted from 1; not {row}',
  },
  "empty-header-row": {
    commandLine: "{file} row {row}: this row is empty; give --header-row the row that holds the column names",
    workbench: '{file} row {row}: this row is empty; give "Row of the headers" the row that holds the column names',
  },
  "header-looks-like-data": {
    commandLine:
      'Row {row} ("{text}") was taken for the header but looks like data. If it is, add a row of column names above it, or point to that row with --header-row.',
    workbench:
      'Row {row} ("{text}") was taken for the header but looks like data. If it is, add a row of column names above it, or point to that row with "Row of the headers".',
  },
  "rows-above-header": {
    commandLine: 'Row {row} is the header; skipped above it: {rows} ("{text}"). --header-row chooses another row.',
    workbench:
      'Row {row} is the header; skipped above it: {rows} ("{text}"). "Row of the headers" chooses another row.',
  },
  "header-has-two-rows": {
    commandLine: "Rows {first} and {second} together were read as the header. --header-row takes one row alone.",
    workbench: 'Rows {first} and {second} together were read as the header. "Row of the headers" takes one row alone.',
  },
  "second-header-skipped": {
    commandLine: "Row {row} names the columns a second time, and was skipped. --header-row chooses one of the two.",
    workbench:
      'Row {row} names the columns a second time, and was skipped. "Row of the headers" chooses one of the two.',
  },
  "table-has-no-header": {
    commandLine:
      "The table seems to have no header, so row {row} was read as a record and the columns are named by their letters. Add a row of column names, or give a mapping. If it is the header, add --header-row {row}.",
    workbench:
      'The table seems to have no header, so row {row} was read as a record and the columns are named by their letters. If it is the header, give {row} as "Row of the headers".',
  },
  "header-repeated": "Skipped where the header is repeated: {rows}.",
  "garbled-accents":
    'Accents look garbled in the file itself, as "Ã¶" for "ö", and are kept so: {rows}. Export it again as UTF-8.',
  "table-row-numbers": "{count, plural, one {row} other {rows}} {first}{more, plural, =0 {} other { and # more}}",
  "row-of-totals": "the row looks like a line of totals, not a record",
  "row-has-extra-cells":
    "the row has {cells} cells but the header has {expected}; a separator inside a cell may have shifted them",
  "row-lacks-cells":
    "the row has only {cells} of the header's {expected} cells; it may be cut off or broken over two lines",
  "row-runs-past-header": "the row runs on to column {column}, past the last header; its cells may have shifted",

  "unknown-separator": {
    commandLine: '--separator takes one character, or comma, semicolon, tab, pipe, space or none; not "{separator}"',
    workbench: 'A separator is one character, or comma, semicolon, tab, pipe, space or none; not "{separator}"',
  },
  "ambiguous-separator": {
    commandLine:
      "{file} row {row}: the columns could be separated by {separator} or by {otherSeparator}. Say which, as in --separator {separator}",
    workbench:
      '{file} row {row}: the columns could be separated by {separator} or by {otherSeparator}. Choose one under "Separator"',
  },
  "read-as-single-column": {
    commandLine: "The file was read as a single column. If it has more, name what divides them with --separator.",
    workbench: 'The file was read as a single column. If it has more, choose what divides them under "Separator".',
  },
  "undecodable-row": {
    commandLine:
      "{file} row {row}: holds bytes that are not {encoding} text. The file is cut off or mixes encodings: retype that row, or name the right encoding, as in --encoding windows-1252",
    workbench:
      '{file} row {row}: holds bytes that are not {encoding} text. The file is cut off or mixes encodings: retype that row, or choose the right one under "Encoding"',
  },
  "unpaired-quotes": "the quotation marks in column {column} do not pair up",
  "unclosed-quote": {
    commandLine:
      "{file} row {row}: the quotation mark that opens column {column} is never closed. Close or remove it, and check that the file is not cut off; if the separator is wrong, name it with --separator",
    workbench:
      '{file} row {row}: the quotation mark that opens column {column} is never closed. Close or remove it, and check that the file is not cut off; if the separator is wrong, choose it under "Separator"',
  },
  "table-row-too-long":
    "{file} row {row}: the row is longer than {limit, number} characters; is a quotation mark left open?",
  "table-cell-too-long":
    "{file} row {row}: the cell in column {column} is longer than {limit, number} characters; shorten it",
  "table-has-too-many-columns": {
    commandLine:
      "{file} row {row}: more than {limit, number} columns; if the separator is wrong, name it with --separator",
    workbench:
      '{file} row {row}: more than {limit, number} columns; if the separator is wrong, choose it under "Separator"',
  },

  "empty-workbook": "{file} is empty: none of its sheets holds anything",
  "no-such-sheet": {
    commandLine: '{file} has no sheet "{sheet}". Give --sheet one of {sheets}',
    workbench: '{file} has no sheet "{sheet}". Under "Sheet", choose one of {sheets}',
  },
  "other-sheets-not-read": {
    commandLine: 'Only the sheet "{sheet}" was read, not {others}. --sheet NAME reads another.',
    workbench: 'Only the sheet "{sheet}" was read, not {others}. Choose another under "Sheet".',
  },
  "sheet-names": "{first}{more, plural, =0 {} other { and # more}}",
  "hidden-sheet-name": '"{name}" (hidden)',
  "one-sheet-per-record":
    "{file} has one sheet a record: {sheets} sheets with field names down the first column. This layout is not read. Gather them on one sheet, with one row for each record and the field names as its header",
  "sheet-has-merged-rows":
    "Some cells are merged over several rows; their text was read for the first of those rows only.",
  "sheet-has-links": "Some cells are links; their text was read, but not the address behind it.",
  "sheet-has-hidden-rows": "Some rows are hidden or filtered out in the sheet; they were read too.",
  "formula-without-result":
    "the cell in column {column} holds a formula with no saved result; open the workbook and save it again",
  "cell-shows-error": "the cell in column {column} shows the error {error}",
  "shared-string-missing":
    "{file} row {row}: the cell in column {column} points to text that the workbook lacks; save it again",
  "cell-beyond-last-column":
    "{file} row {row}: the cell in column {column} lies beyond the limit of {limit, number} columns",
  "sheet-row-too-long": "{file} row {row}: the cell in column {column} takes the row past {limit, number} characters",
  "workbook-text-too-long":
    "{file}{row, plural, =0 {} other { row {row}}}: a cell is longer than {limit, number} characters; shorten it",
  "xls-too-large": "{file} is larger than {limit} MiB, the limit for an XLS workbook. Save it as XLSX or CSV.",
  "sheet-has-too-many-rows": "{file} repeats a row past row {limit, number}, where a sheet ends",
  "workbook-has-too-many-parts": "{file} has more than {limit, number} parts, too many for a workbook",
  "workbook-part-too-large":
    "{file}: its part {part} would unpack from {packed, number} to {unpacked, number} bytes, over the limit of {limit, number}. Save the sheet as CSV instead",
  "damaged-workbook": "{file} is a damaged or cut-off workbook ({cause}). Copy or save it again.",
  "workbook-end-missing": "the end of the file is missing or unreadable",
  "workbook-part-missing": "its part {part} is missing",
  "workbook-part-unreadable": "{part}{row, plural, =0 {} other { row {row}}}: {detail}",
  "workbook-part-undecodable": "{part} holds bytes that are not utf-8 text",
  "workbook-part-fails-checksum": "{part} fails its checksum",
  "workbook-part-too-deep": "{part} nests deeper than {limit} levels",

  "too-many-rows-for-excel": "The table has too many rows; Excel holds at most {limit, number}. Export as CSV instead.",
  "too-many-columns-for-excel":
    "The table has {columns} columns; Excel holds at most {limit, number}. Export as CSV instead.",
  "cell-too-long-for-excel":
    "Row {row}, {header}: the cell has {length} characters; Excel holds at most {limit, number}. Export as CSV instead.",
} as const satisfies Messages;
