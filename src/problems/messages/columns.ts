import type { Messages } from "../message.ts";

/** Why a column is taken for what it is. */
export const columnsMessages = {
  "column-by-header": "its header says so",
  "column-by-header-and-values": "its header and its values agree",
  "column-by-system": "that is what this column holds in {system}",
  "column-by-standard": "its header is a standard's name for that",
  "column-by-qualifier": 'the column "{header}" shows what it holds',
  "column-by-values":
    "its values look like {kind, select, imageAddress {addresses of pictures} imageFile {names of image files} onlyLicence {licences} licence {licences} coordinates {coordinates} measureWithUnit {measures} colour {kinds of colour} polarity {positives and negatives} onlyProcess {processes} process {processes} address {web addresses} historicDate {dates} person {names of people} code {codes} other {descriptions}}",
  "column-names-scans": "its values are the names of the scans",
  "column-qualifies": 'it says what the values of "{header}" are',
  "column-artist-of-work": '"{header}" names who took the picture, so the artist made what it shows',

  // Doubts.
  "column-has-other-words": "its header also has words that may change the meaning: {words}",
  "column-header-vague": "columns of this name often hold what is meant for staff only",
  "column-values-disagree": "its values are not what its header says",
  "column-may-be-personal": `beside "{header}", it may hold a person's name or address`,
  "column-has-rival": '"{header}" fits better, and only one column is taken for that',
  "column-kept-before": "it was kept staff-only when these rows were first imported",
  "column-as-before": "the rows were imported this way before, and are found again by it",

  // Not for the public.
  "column-private": '"{word}" in its header marks it as meant for staff',
  "column-not-about-picture": '"{word}" in its header shows that it does not describe the picture',
  "column-about-file": "it describes a file or the kind of record, not the picture",
  "column-date-of-record": "its dates are recent, and seem to be those of the scan or the record",
  "column-has-private-values":
    "it holds {kind, select, contact {e-mail addresses or telephone numbers} money {sums of money} serverPath {paths on a computer} shelfMark {storage locations} other {words that may restrict access}}",

  "column-empty": "it is empty, and its header is not known",
  "column-not-understood": "neither its header nor its values say what it holds",

  // Warnings about the table and its rows.
  "columns-as-before": {
    commandLine:
      "these rows were imported before, so these columns are read as they were then: {headers}. --accept-likely or --mapping changes that.",
    workbench: "these rows were imported before, so these columns are read as they were then: {headers}",
  },
  "value-of-other-kind": {
    commandLine: '"{text}" is marked "{kind}", which has no public element; kept as text, staff-only',
    workbench: '"{text}" is marked "{kind}", which has no public field; kept as text, staff-only',
  },
} as const satisfies Messages;
