// Administrative groups that recur on several levels. Each takes its SEPIADES number on the level that uses it.
import { holderFunctions, recordStatuses, relations, restrictionEffects } from "../../lists/description.ts";
import { copyrightDate, holderNumbers } from "../cdwa/image.ts";
import { choice, day, flag, group, link, openChoice, prose, text, url } from "../declare.ts";
import { describedKinds, physicalKinds } from "../kinds.ts";

/** The number of a part of the group numbered `base`, on the levels where SEPIADES has that group. */
export const subNumber = (base: string | undefined, rest: string) => base && `${base}.${rest}`;

export const registration = (at?: string) =>
  group({
    label: "Registration",
    help: "One entry for each time that the record was saved.",
    repeats: true,
    staffOnly: true,
    automatic: true,
    of: {
      date: day({ label: "Saved on", help: "The day of the save, in UTC.", sepiades: subNumber(at, "1") }),
      time: text({ label: "Saved at", help: "The time of the save, in UTC.", sepiades: subNumber(at, "2") }),
      cataloguer: text({ label: "Cataloguer", help: "Who saved it.", sepiades: subNumber(at, "3") }),
      status: choice(recordStatuses, {
        label: "Status",
        help: "Only an approved record can become public.",
        sepiades: subNumber(at, "4"),
      }),
    },
  });

export const code = (at?: string) =>
  text({
    label: "Reference code",
    help: "The number by which your institute knows it. No other record should have the same.",
    core: "main reference code",
    searched: "name",
    sepiades: at,
  });

export const otherCodes = (at?: string) =>
  group({
    label: "Other codes",
    help: "Former numbers, and numbers given by the maker or an earlier owner.",
    repeats: true,
    of: {
      code: text({
        label: "Code",
        help: "The number as it is written.",
        searched: "name",
        sepiades: subNumber(at, "1"),
      }),
      note: text({ label: "Kind of code", help: "Who gave it, or what it means.", sepiades: subNumber(at, "2") }),
    },
  });

export const restrictions = (at?: string) =>
  group({
    label: "Restrictions",
    help: "Limits on what the public gets. They hold for everything below this record too.",
    repeats: true,
    staffOnly: true,
    inherited: true,
    core: "access restrictions and copyright",
    of: {
      effect: choice(restrictionEffects, {
        label: "Effect",
        help: "What is withheld. Until you choose, the images are hidden.",
      }),
      until: day({ label: "Lifts on", help: "The first day on which it no longer holds. Leave empty for no end." }),
      note: prose({ label: "Reason", help: "Why it is restricted, and on what terms.", sepiades: subNumber(at, "2") }),
    },
  });

export const restricted = (at?: string) =>
  flag({
    label: "Restricted",
    help: "Yes when the record has a restriction.",
    staffOnly: true,
    automatic: true,
    sepiades: subNumber(at, "1"),
  });

export const temporaryLocations = (at?: string) =>
  group({
    label: "Temporary locations",
    help: "Each stay away from its usual place, such as a loan or a visit to the studio.",
    repeats: true,
    staffOnly: true,
    core: "location",
    of: {
      place: text({ label: "Place", help: "Where it went.", sepiades: subNumber(at, "2") }),
      dateIn: day({ label: "Arrived", help: "The day it came to this place.", sepiades: subNumber(at, "1") }),
      dateOut: day({
        label: "Left on",
        help: "The day it left. Empty while it is there.",
        sepiades: subNumber(at, "3"),
      }),
    },
  });

export const permanentLocation = (at?: string) =>
  text({
    label: "Permanent location",
    help: "Where it is normally stored, precisely enough to fetch it: room, shelf, box.",
    staffOnly: true,
    inherited: true,
    core: "location",
    sepiades: at,
  });

export const acquisitions = link(["acquisition"], {
  label: "Acquisitions",
  help: "The entries of the acquisition register by which it came. Their restrictions hold here too.",
  repeats: true,
  staffOnly: true,
  inherited: true,
  guards: true,
  core: "acquisition code",
});

export const contact = (at?: string) =>
  prose({ label: "Contact details", help: "Address, telephone or e-mail.", staffOnly: true, sepiades: at });

export const copyright = (at: string) =>
  group({
    label: "Copyright",
    help: "What is known of the rights. Nothing is assumed where this is empty.",
    inherited: true,
    core: "access restrictions and copyright",
    of: {
      present: flag({ label: "In copyright", help: "Whether any copyright still runs.", sepiades: subNumber(at, "1") }),
      statement: prose({ label: "Rights statement", help: "The rights in plain words.", sepiades: subNumber(at, "2") }),
      licence: url({
        label: "Licence",
        help: "The address of a Creative Commons licence or a RightsStatements.org statement.",
        searched: "never",
        facet: "rights",
      }),
      holders: group({
        label: "Copyright holders",
        help: "Whose permission is needed to reproduce it.",
        repeats: true,
        of: {
          actor: link(["actor"], { label: "Name", help: "The person or body.", sepiades: subNumber(at, "3.1") }),
          function: openChoice(holderFunctions, {
            label: "Function",
            help: "Normally copyright holder.",
            searched: "never",
            sepiades: subNumber(at, "3.3"),
          }),
          contact: contact(subNumber(at, "3.4")),
          numbers: holderNumbers,
        },
      }),
      date: copyrightDate,
    },
  });

export const relationships = (at?: string) => ({
  related: group({
    label: "Related records",
    help: "Ties to other records of this catalogue. Its place in the hierarchy needs no entry here.",
    repeats: true,
    core: "relationships",
    // The gate withholds an entry whose other record is hidden, so its note must not be found either.
    searched: "never",
    of: {
      relation: choice(relations, { label: "Relation", help: "How the two are tied." }),
      record: link([...describedKinds, ...physicalKinds], {
        label: "Record",
        help: "The other record.",
        sepiades: subNumber(at, "1"),
      }),
      note: text({ label: "Note", help: "What the two have in common." }),
    },
  }),
  relatedElsewhere: text({
    label: "Related material elsewhere",
    help: "Its title or code, and the institute that holds it.",
    repeats: true,
    core: "relationships",
    sepiades: subNumber(at, "2"),
  }),
});

export const references = (at?: readonly string[]) =>
  text({
    label: "References",
    help: "Books, articles and websites that discuss or reproduce it, one in each entry.",
    repeats: true,
    core: "references",
    sepiades: at,
  });

export const comments = (at?: string) =>
  prose({ label: "Comments", help: "Working notes for colleagues.", staffOnly: true, sepiades: at });

export const unmapped = group({
  label: "Other imported data",
  help: "Values of an imported file that were given no field.",
  repeats: true,
  staffOnly: true,
  of: {
    column: text({ label: "Column", help: "Its heading in the file.", searched: "never" }),
    value: prose({ label: "Value", help: "The value as it stood there." }),
  },
});
