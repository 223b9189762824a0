// What photographs and digital files have in common.
import { shapes, statuses } from "../../lists/physical.ts";
import { choice, flag, group, link, openChoice, prose, text } from "../declare.ts";
import { physicalKinds } from "../kinds.ts";
import * as administration from "./administration.ts";
import * as content from "./content.ts";

export const shape = (at: string) =>
  openChoice(shapes, {
    label: "Orientation and shape",
    help: "Its outline, the right way up.",
    searched: "never",
    sepiades: at,
  });

export const identity = {
  code: administration.code("E.1.2.1"),
  creators: content.creators("E.2.1"),
  made: group({
    label: "Made",
    help: "When this print, negative or file was made, if not when the picture was taken.",
    core: "date",
    of: {
      date: content.dating(["E.3.2.2.1", "E.3.2.2.2", "E.3.2.2.3"]),
      status: content.precision("Date is", "E.3.2.2.4"),
      kind: content.dateKind("E.3.2.2.5"),
    },
  }),
  status: choice(statuses, {
    label: "Original or reproduction",
    help: "A reproduction is a copy made after the material was acquired.",
    core: "status",
    searched: "never",
    sepiades: "E.3.2.1.1",
  }),
  statusNote: text({ label: "Status note", help: "Such as vintage print or interpositive.", sepiades: "E.3.2.1.2" }),
  source: link(physicalKinds, {
    label: "Made from",
    help: "The original or scan that this one copies. Its restrictions hold for the copy too.",
    guards: true,
    sepiades: "E.3.2.1.3",
  }),
  sourceNote: text({ label: "Source in words", help: "What it copies, where that has no record here." }),
};

export const marks = {
  inscriptions: prose({
    label: "Inscriptions",
    help: "Writing, stamps and labels on it: their exact words, and where they are.",
    sepiades: "E.3.2.3.1",
  }),
  signed: flag({ label: "Signed", help: "Whether it bears a signature.", sepiades: "E.3.2.3.2.1" }),
  signature: text({ label: "Signature", help: "Whose it is, and where.", sepiades: "E.3.2.3.2.2" }),
};

export const keeping = {
  permanentLocation: administration.permanentLocation("E.1.4.1"),
  temporaryLocations: administration.temporaryLocations("E.1.4.2"),
  shelvedIn: link(["collection", "grouping"], {
    label: "Shelved in",
    help: "The box or album that holds it, if not its item's. That folder's restrictions hold for it too.",
    guards: true,
  }),
  restrictions: administration.restrictions("E.1.3"),
  acquisitions: administration.acquisitions,
  history: content.history("E.2.2"),
  otherCodes: administration.otherCodes("E.1.2.2"),
  ...administration.relationships("E.1.6"),
  references: administration.references(["E.1.7", "E.3.2.5"]),
  comments: administration.comments(),
  unmapped: administration.unmapped,
};
