import type { Messages } from "../message.ts";

/** A table's columns and cells, as they are mapped to elements. */
export const mappingMessages = {
  "invalid-mapping": "{source} is not a mapping: {problems}",
  "unknown-mapping-target": `{source}, "{header}": there is no target "{target}". Use a name such as "title" or "keep", or an element's path such as "photograph.notches".`,

  // Cells that are not read, or not as they were meant.
  "column-not-for-level": "has no place in a row of the level {level}; kept as text, staff-only",
  "cell-not-a-date": '"{text}" is not a date; kept as text, staff-only',
  "cell-not-a-code": '"{text}" is not {format}; kept as text, staff-only',
  "cell-not-in-list": {
    commandLine: `"{text}" is not one of: {values}; kept as text, staff-only. To read it as one of these in every row, name it under "values" in the mapping of "{column}"`,
    workbench: '"{text}" is not one of: {values}; kept as text, staff-only. Choose what it means in "{column}"',
  },
  "cell-is-address": {
    commandLine: `"{text}" is an address, not a name or a term; kept as text, staff-only. Give its label under "values" in the mapping of "{column}"`,
    workbench: '"{text}" is an address, not a name or a term; kept as text, staff-only. Give its label in "{column}"',
  },
  "cell-of-wrong-type":
    '"{text}" is not {type, select, number {a number} flag {yes or no} url {a web address} day {one exact day} other {a value of its element}}; kept as text, staff-only',
  "length-not-read": `"{text}" is not a number in the row's unit; kept as text, staff-only`,
  "measure-not-read": '"{text}" is not read as a measure; kept as a note on the dimensions',
  "code-in-scientific-notation":
    '"{text}" looks like a long number that a spreadsheet has cut short; format the column as text',
  "name-with-unknown-role": '"{text}" has the role "{role}", which is not known; kept as text, staff-only',

  // Dates.
  "print-date-kept-as-text": '"{text}" {cause}; the print is not searchable by date',
  "date-may-be-of-print": `"{text}" is taken as the picture's date, but may be the print's`,
  "date-searched-by-range": '"{text}" {cause}; searchable as {range}',
  "day-numbers-suspected":
    "may hold a spreadsheet's day numbers ({number} as {day}); if so, format it as dates and save again",
  "day-numbers-read": "holds a spreadsheet's day numbers, and is read so, counting from 1900: {number} as {day}",
  "day-numbers-read-beside-years":
    "holds a spreadsheet's day numbers, and is read so, counting from 1900: {number} as {day}; {year} could be one too, but is read as a year",

  // Restrictions.
  "restriction-cell-hides-images": `"{text}" hides the images until someone sets the restriction's effect`,
  "restriction-cell-blocks-approval": {
    commandLine: `"{text}" hides the images until someone sets the restriction's effect, and keeps --approve from the row`,
    workbench: `"{text}" hides the images until someone sets the restriction's effect, and the row stays a draft`,
  },
  "embargo-date-not-read": '"{text}" {cause}; the record is hidden with no end',
  "embargo-without-last-day": '"{text}" names no last day; the record is hidden with no end',

  // Rows that are no records.
  "row-is-divider": "is a rule or a fence, not a record; not imported",
  "row-gives-units": "gives units or formats, not a record; not imported",
  "row-is-total": "is a line of totals, not a record; not imported",
  "row-has-no-mapped-value": "has nothing in any mapped column; not imported",

  // Rows that cannot be placed in the hierarchy.
  "parent-rows-in-circle":
    "the parents go round in a circle: {rows}{more, plural, =0 {} other { and # more}}; not imported",
  "parent-row-by-code": "{code} (row {row})",
  "parent-row-by-key": "its key (row {row})",
  "parent-code-on-several-rows": 'several rows have the code "{code}", so it names no one parent; not imported',

  // Rows of the catalogue's own export, imported again.
  "digital-file-has-no-row": "a digital file has no row in an exported table",
  "exported-photograph-gone": "its photograph was moved or removed after the export",
  "edit-of-level-ignored": "a record's level cannot be changed",
  "edit-of-file-ignored": {
    commandLine: "scans are not renamed or removed through a table; new ones come from --images",
    workbench: "scans are not renamed or removed through a table; upload new ones together with it",
  },
  "edit-of-scan-link-ignored": "a scan is not linked through an exported row",
  "edit-of-acquisition-ignored": "other records may share this acquisition, so edit it in the register; not changed",
  "edit-of-collection-needs-empty-parent": "to move the record, empty its parent too",
  "cell-changed-since-export": {
    commandLine: "was changed in the catalogue after the export, and that is kept (--overwrite takes the file's)",
    workbench: "was changed in the catalogue after the export, and that is kept (“Let the file win” takes the file's)",
  },
  "cell-differs-without-check": {
    commandLine: `differs from the catalogue, and without its "export check" it is unknown which is newer (--overwrite takes the file's)`,
    workbench: `differs from the catalogue, and without its "export check" it is unknown which is newer (“Let the file win” takes the file's)`,
  },
} as const satisfies Messages;
