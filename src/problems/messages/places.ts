import type { Messages } from "../message.ts";

/** The gazetteer, and the GeoNames dumps that are imported into it. */
export const placesMessages = {
  "gazetteer-line-columns":
    "This line has {found, plural, one {# column} other {# columns}}, where a GeoNames dump has {expected, number}, with tabs between them. It was skipped.",
  "gazetteer-line-value": '"{text}" is not a valid {column} for a GeoNames dump. The line was skipped.',
  "gazetteer-line-repeated": "An earlier line has the id {id} too. This one was skipped.",
  "gazetteer-text-damaged": "{file} cannot be read from line {row, number} on, and was not imported. Download it again.",
  "gazetteer-zip-damaged": "{file} is damaged ({cause}), and was not imported. Download it again.",
  "gazetteer-needs-command-line":
    "This is a GeoNames dump. Whoever runs the server can add it to the gazetteer, with the command fototeca import.",
  "no-such-gazetteer-entry": "The gazetteer has no place with the id {id}.",
  "not-a-place": '"{label}" is not a place.',
} as const satisfies Messages;
