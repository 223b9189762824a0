// The visual image: what is shown, whatever it is on.
import { group } from "../declare.ts";
import * as administration from "./administration.ts";
import * as content from "./content.ts";

export const item = {
  ...content.titles("E.3.1.1"),
  description: content.description("E.3.1.2"),
  otherDescriptions: content.otherDescriptions,
  dates: group({
    label: "Dates",
    help: "When the picture was taken or published, and the date of what it shows.",
    repeats: true,
    core: "date",
    of: {
      date: content.dating(["E.3.1.5.1", "E.3.1.5.2", "E.3.1.5.3"]),
      status: content.precision("Date is", "E.3.1.5.4"),
      kind: content.dateKind("E.3.1.5.5"),
      role: content.role(),
    },
  }),
  places: content.places("E.3.1.4"),
  names: content.names("E.3.1.3"),
  ...content.subjects("E.3.1.6"),
  languages: content.languages,
  copyright: administration.copyright("E.1.5"),
  // SEPIADES gives the rest to the physical image. Here they hold for all physical images of the item at once.
  code: { ...administration.code(), core: undefined, help: "Only if the picture has a code apart from its prints'." },
  creators: { ...content.creators(), core: undefined },
  restrictions: administration.restrictions(),
  acquisitions: administration.acquisitions,
  ...administration.relationships(),
  references: administration.references(),
  comments: administration.comments(),
  unmapped: administration.unmapped,
};
