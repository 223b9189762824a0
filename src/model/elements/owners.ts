// What a catalogue of many owners needs to know of each. No standard has these.
import { simpleValueList } from "../lists/value-list.ts";
import { choice, flag, group, link, prose, text } from "./declare.ts";

export const submissionStates = simpleValueList("draft", "submitted", "returned");
export const SUBMISSION_FACET = "submission:state";

export const submission = group({
  label: "Owner's submission",
  help: "What a registered owner has written, until an editor publishes it.",
  staffOnly: true,
  automatic: true,
  searched: "never",
  of: {
    state: choice(submissionStates, { label: "Status", help: "Whose turn it is.", facet: SUBMISSION_FACET }),
    note: prose({ label: "Note", help: "Why an editor sent it back." }),
    fields: group({
      label: "Changed fields",
      help: "The fields of the owner's form that differ from the record.",
      repeats: true,
      of: {
        name: text({ label: "Field", help: "Its name in the form." }),
        text: prose({ label: "Value", help: "As the owner typed it." }),
      },
    }),
  },
});

export const owner = {
  privateCollector: flag({
    label: "Private collector",
    help: "The public then gets only the name, introduction and country. The name need not be a person's own.",
  }),
  showsDetails: flag({
    label: "Collector's details are public",
    help: "Yes if a private collector has chosen to show their addresses and other details too.",
    staffOnly: true,
  }),
  service: link(["institute"], {
    label: "Registered with",
    help: "The institute whose editors review this owner's records, and answer visitors about them.",
    automatic: true,
    searched: "never",
  }),
  submission,
};
