import type { StyleRule } from "../../finding.ts";
import { provenance, resourceType, rightsHolder } from "./administration.ts";
import { nameForms, studios } from "./names.ts";
import { headings, locations, pairedHeadings } from "./terms.ts";
import { accessionNumber, descriptions, notes, periods, physicalFormat, repeatedTitle, titles } from "./texts.ts";

/** In the order of the guidelines. */
export const queenslandRules: readonly StyleRule[] = [
  titles,
  nameForms,
  studios,
  locations,
  periods,
  descriptions,
  repeatedTitle,
  notes,
  physicalFormat,
  accessionNumber,
  resourceType,
  rightsHolder,
  headings,
  pairedHeadings,
  provenance,
];
