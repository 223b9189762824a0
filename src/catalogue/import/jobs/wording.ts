import { sep } from "node:path";

const CONTROL_LABELS: Record<string, string> = {
  encoding: "“Encoding”",
  separator: "“Separator”",
  sheet: "“Sheet”",
  "header-row": "“Row of the headers”",
  "date-order": "“Order of dates”",
  century: "“Two-digit years”",
  overwrite: "“Let the file win”",
  full: "“Ask for all records”",
  mapping: "“Columns”",
  profile: "“Profile”",
  collection: "“Collection”",
};

/** The readers speak of flags and of paths on the server. The wizard's user knows controls, and their own files. */
export const rewordForWorkbench = (message: string, root: string) =>
  message
    .replaceAll(root + sep, "")
    .replaceAll(root, "that was uploaded")
    .replace(/(?<![\w-])--([a-z-]+)(?: (?:NAME|dmy|mdy)\b)?/g, (whole, flag) => CONTROL_LABELS[flag] ?? whole);
