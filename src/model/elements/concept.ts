import { conceptTypes } from "../lists/description.ts";
import { choice, text } from "./declare.ts";
import { comments, unmapped } from "./sepiades/administration.ts";

export const concept = {
  label: text({ label: "Term", help: "The word or name that the catalogue uses.", core: "subjects", searched: "name" }),
  type: choice(conceptTypes, {
    label: "Type",
    help: "What the term is used for.",
    core: "subjects",
    searched: "never",
  }),
  // SEPIADES repeats the scheme beside every use of a term. It is a fact about the term, so it is kept once, here.
  scheme: text({
    label: "Scheme",
    help: "The thesaurus, list or classification that it comes from.",
    sepiades: ["C.3.6.1.2", "C.3.6.2.2", "D.3.6.1.2", "D.3.6.2.2", "E.3.1.6.1.2", "E.3.1.6.2.2"],
  }),
  comments: comments(),
  unmapped,
};
