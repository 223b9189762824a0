import type { Messages } from "../message.ts";

/** JSON, flat XML and the older spreadsheets. */
export const readersMessages = {
  "unreadable-json": "{file} line {line}: {cause}.",
  "json-unexpected":
    'is not valid JSON: "{text}" cannot stand here; a comma, a bracket or a quotation mark may be missing',
  "json-string-not-closed": "is not valid JSON: a text is not closed by a quotation mark before its line ends",
  "json-string-invalid": "is not valid JSON: a text holds a control character, or a backslash that is not doubled",
  "json-cut-off": "is cut off inside the value that begins on line {line}",
  "json-record-too-long": "has a record of more than {limit, number} characters",
  "json-too-deep": "has values more than {limit} deep",
  "file-has-no-records": "{file} holds no record with a value.",
  "too-many-field-names": "{file} record {row}: the records have more than {limit, number} different fields.",
  "values-outside-records": {
    commandLine:
      'The records were read from "{records}". Outside them, and not read: {names}. --sheet chooses another list.',
    workbench:
      'The records were read from "{records}". Outside them, and not read: {names}. Choose another list under "Sheet".',
  },
  "column-declared-by-format": "The file's format says what this column holds.",
  "column-marked-private": "The file marks these values as private.",
  "gazetteer-line-columns":
    "This line has {found, plural, one {# column} other {# columns}}, where a GeoNames dump has {expected, number}, with tabs between them. It was skipped.",
  "gazetteer-line-value": '"{text}" is not a valid {column} for a GeoNames dump. The line was skipped.',
  "gazetteer-line-repeated": "An earlier line has the id {id} too. This one was skipped.",
  "gazetteer-text-damaged":
    "{file} cannot be read from line {row, number} on, and was not imported. Download it again.",
  "gazetteer-zip-damaged": "{file} is damaged ({cause}), and was not imported. Download it again.",
  "gazetteer-needs-command-line":
    "This is a GeoNames dump. Whoever runs the server can add it to the gazetteer, with the command fototeca import.",
} as const satisfies Messages;
