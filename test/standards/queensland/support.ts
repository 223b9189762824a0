import { readDate } from "../../../src/model/dates/read.ts";
import { readName } from "../../../src/model/names/read.ts";
import { toDateValue } from "../../../src/model/records/date-values.ts";
import { findingsFor } from "../../../src/standards/style-rules.ts";

const item = (document, linked = undefined) => ({ kind: "item", document, linked: () => linked });
const actor = (name) => ({ kind: "actor", document: { name, type: readName(name).type } });
const heading = (scheme) => (label) => item({ subjects: ["x"] }, { kind: "concept", document: { label, scheme } });

/** A record that holds only the text, in the element named. */
const holding = {
  title: (title) => item({ title }),
  description: (description) => item({ description }),
  date: (text) => item({ dates: [{ date: toDateValue(readDate(text)) }] }),
  creator: (name) => item({ creators: [{ actor: "x" }] }, actor(name)),
  contributor: (name) => item({ names: [{ actor: "x" }] }, actor(name)),
  holder: (name) => item({ copyright: { holders: [{ actor: "x" }] } }, actor(name)),
  place: (label) => item({ places: [{ place: "x" }] }, { kind: "concept", document: { label, type: "place" } }),
  format: (physicalFormat) => ({ kind: "photograph", document: { physicalFormat }, linked: () => undefined }),
  origin: (text) => item({ origin: [text] }),
  accession: (accessionNumber) => item({ accessionNumber }),
  type: (resourceType) => item({ resourceType }),
  APT: heading("APT"),
  JOL: heading("JOL"),
  LCSH: heading("LCSH"),
  LCNA: heading("LCNA"),
};

/** The section and fix of each finding. */
export const judge = (element, text) =>
  findingsFor("queensland", holding[element](text)).map(({ rule, fix }) => [rule, fix?.text ?? null]);
