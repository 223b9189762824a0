import { acquisitionMethods, sourceFunctions } from "../../lists/description.ts";
import { date, group, link, openChoice, prose, text } from "../declare.ts";
import { contact, otherCodes, restrictions, temporaryLocations, unmapped } from "./administration.ts";

export const acquisition = {
  code: text({
    label: "Acquisition code",
    help: "Its number in the acquisition register.",
    core: "acquisition code",
    searched: "name",
    sepiades: "B.1.2.1",
  }),
  otherCodes: otherCodes("B.1.2.2"),
  date: date({ label: "Acquired on", help: "When the material arrived.", sepiades: "B.1.3" }),
  sources: group({
    label: "Sources",
    help: "From whom it came.",
    repeats: true,
    staffOnly: true,
    of: {
      actor: link(["actor"], { label: "Name", help: "The person or body.", sepiades: "B.1.9.1" }),
      function: openChoice(sourceFunctions, { label: "Function", help: "Their part in it.", sepiades: "B.1.9.3" }),
      contact: contact("B.1.9.4"),
    },
  }),
  method: openChoice(acquisitionMethods, { label: "Method", help: "How it was acquired.", sepiades: "B.1.10.1" }),
  terms: prose({ label: "Terms", help: "Details, such as the price.", staffOnly: true, sepiades: "B.1.10.2" }),
  contents: prose({ label: "Contents", help: "What came in, in outline.", core: "contents", sepiades: "B.3.1" }),
  reason: prose({ label: "Reason", help: "Why the institute wanted it.", sepiades: "B.1.4" }),
  commitments: prose({
    label: "Commitments",
    help: "What the institute promised in return, such as copies or a credit line.",
    sepiades: "B.1.6",
  }),
  restrictions: restrictions("B.1.7"),
  temporaryLocations: temporaryLocations("B.1.5"),
  returned: prose({ label: "Returned", help: "What went back to the owner, when, and who signed.", sepiades: "B.1.8" }),
  history: prose({ label: "History", help: "Where the material was before it came.", sepiades: "B.2.1" }),
  contract: text({
    label: "Contract",
    help: "The contract's number or address.",
    core: "references",
    sepiades: "B.1.11.1",
  }),
  references: text({
    label: "Other sources",
    help: "Publications, interviews and people that tell more about it.",
    repeats: true,
    core: "references",
    sepiades: "B.1.11.2",
  }),
  unmapped,
};
