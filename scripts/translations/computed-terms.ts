import { namedTargets } from "../../src/formats/table/mapping/targets.ts";

/** Words that the server sends as data, and that no element declares. */
export const computedTerms = [
  ...Object.values(namedTargets).map(({ label }) => label),
  ...["yes", "no", "status", "decade", "approved", "not approved", "not described", "not public", "scan not public"],
  ...["the record", "the images", "the download", "United Kingdom", "France", "print", "mount", "Platemark"],
  ...["same name", "initials agree", "one name is fuller", "error", "warning"],
  ...["colour bar", "grey scale", "ruler", "scanner bed", "left", "top", "right", "bottom", "width", "height"],
];
