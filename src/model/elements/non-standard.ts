// Elements that belong to no standard.
import { group, link, prose, text } from "./declare.ts";
import type { Kind } from "./kinds.ts";
import { unmapped } from "./sepiades/administration.ts";

export const mergedInto = (kind: Kind) =>
  link([kind], {
    label: "Merged into",
    help: "The record that took its place. Its old address leads there.",
    staffOnly: true,
    automatic: true,
    searched: "never",
  });

export const formerAddresses = text({
  label: "Former web addresses",
  help: "Where it stood in a system that you have left. A visitor who asks for that path here is sent to it.",
  repeats: true,
  staffOnly: true,
});

/** Every profile's local elements are kept here, so that switching profile loses none. */
export const local = group({
  label: "Your own fields",
  help: "Fields that your institute has added. The public sees one only if the collection's form says so.",
  repeats: true,
  of: {
    name: text({ label: "Field", help: "Its name on the form.", searched: "never" }),
    value: prose({ label: "Value", help: "What it holds for this record." }),
  },
});

export const profile = {
  name: text({ label: "Name", help: "What a collection calls it by.", searched: "name", staffOnly: true }),
  definition: prose({
    label: "Definition",
    help: "The rest of the profile, as JSON.",
    searched: "never",
    staffOnly: true,
  }),
  unmapped,
};
