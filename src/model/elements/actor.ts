import { nameTypes } from "../lists/description.ts";
import { openChoice, prose, text } from "./declare.ts";
import { comments, unmapped } from "./sepiades/administration.ts";

export const actor = {
  name: text({ label: "Name", help: "The form of the name that the catalogue uses.", core: "names", searched: "name" }),
  // SEPIADES repeats the type beside every use of a name. It is a fact about the name, so it is kept once, here.
  type: openChoice(nameTypes, {
    label: "Type",
    help: "What bears the name.",
    core: "names",
    searched: "never",
    sepiades: [
      ...["B.1.9.2", "C.1.5.3.2", "C.2.1.2", "C.3.3.2", "D.1.5.3.2", "D.2.1.2", "D.3.3.2"],
      ...["E.1.5.3.2", "E.2.1.2", "E.3.1.3.2"],
    ],
  }),
  lifeDates: text({ label: "Dates of existence", help: "Birth and death, or founding and end." }),
  biography: prose({ label: "Biography", help: "Their life and work, or the body's history." }),
  comments: comments(),
  unmapped,
};
