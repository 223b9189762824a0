import type { Messages } from "../message.ts";

/** Dates, measures, names and other values that cannot be read. */
export const valuesMessages = {
  "several-problems": "{problems}",

  // Why a date was not read. Each is a clause that follows the quoted date.
  "date-not-understood": "is not a date in a known form",
  "date-absent": "holds no date",
  "date-too-long": "is longer than {limit} characters",
  "date-of-print-only": "dates only the print",
  "date-no-such-day": "has no such day",
  "date-no-such-month": "has no such month",
  "date-no-such-year": "has no such year",
  "date-no-such-century": "has no such century",
  "date-without-year": "has no year",
  "date-three-digit-year": "has a year of only three digits",
  "date-two-digit-year": "has a two-digit year, and its century is not known",
  "date-ambiguous-order": "could be {dayFirst} or {monthFirst}",
  "date-ambiguous-minus": 'could be "until {year}" or a year BCE',
  "date-too-early": "lies too far in the past",
  "date-too-late": "lies too far in the future",
  "date-ends-before-start": "ends before it begins",
  "date-unbounded": "sets no limit at either end",
  "day-and-month":
    "{day} {month, plural, =1 {January} =2 {February} =3 {March} =4 {April} =5 {May} =6 {June} =7 {July} =8 {August} =9 {September} =10 {October} =11 {November} other {December}}",

  // What a whole column of dates leaves in doubt.
  "dates-in-mixed-order": '"{dayFirst}" puts the day first, but "{monthFirst}" the month',
  "dates-in-unknown-order": 'no date shows whether the day or the month comes first in "{example}"',
  "dates-in-unknown-century": `the column's other dates do not settle the century of "{example}"`,
  "dates-month-or-span": '"{example}" is read as a month, like "{month}", but could be a span of years, like "{span}"',

  // Values that are saved with a warning.
  "date-kept-as-text": '"{text}" {cause}; kept as text, not searchable by date',
  "control-character": "holds the control character {character}; kept, but left out of XML",
  "fields-share-problem": "{fields}{count, plural, one {} other {. Each}} {cause}",

  // Documents that are refused. A `detail` is the schema validator's own account.
  "invalid-document": "{problems}",
  "unknown-element": "{field}: has no element named {names}",
  "text-too-long": "{field}: is longer than {limit, number} characters",
  "invalid-value": "{field}: {detail}",
  "invalid-shape": "{detail}",

  // How a change widens access. Each follows "Only an editor can", and the record's name follows it.
  "widens-visibility": "widen the visibility of",
  "widens-by-restriction": "lift or shorten a restriction on",
  "widens-by-publishing": "make a change that publishes",
  "widens-by-advisory": "change or lift the advisory on",
  "widens-by-profile": {
    commandLine: "change the profile of",
    workbench: "change the form of",
  },
  "widens-by-crop": "show what was cropped away from",

  // Profiles that are refused.
  "invalid-profile": "{subject} is not a profile: {problems}.",
  "profile-not-json": "{subject} is not JSON: {detail}",
  "profile-name-built-in": {
    commandLine: 'The profile "{name}" is built in. Choose another name.',
    workbench: 'The form "{name}" is built in. Choose another name.',
  },
  "profile-subject-unnamed": "This",
  "profile-subject-named": {
    commandLine: 'The profile "{name}"',
    workbench: 'The form "{name}"',
  },
  "profile-path-unknown": '{setting}: "{path}" is not the path of an element',
  "profile-path-outside-collection": `{setting}: "{path}" does not belong to a collection's records`,
  "profile-path-automatic": '{setting}: "{path}" is written by the program',
  "profile-path-without-open-list": '{setting}: "{path}" has no list that takes other values',
  "profile-default-invalid": '{setting}: "{path}" cannot hold this value: {detail}',
  "profile-local-element-repeated": 'local: "{name}" is declared twice',
  "no-such-rule": 'There is no rule "{rule}". Give obligation, value, code, or a section such as 4.5 or A.',
} as const satisfies Messages;
