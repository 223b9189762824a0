// Sections 15 to 17 and 20.
import { problem } from "../../../problems/problem.ts";
import type { StyleRule } from "../../finding.ts";
import { textFieldsAt, warningAt } from "./fields.ts";

const DCMI_TYPE =
  /^(?:collection|dataset|event|image|interactive ?resource|moving ?image|physical ?object|service|software|sound|still ?image|text)$/i;

export const resourceType: StyleRule = (input) =>
  textFieldsAt(input, "item.resourceType")
    .filter(({ text }) => !DCMI_TYPE.test(text))
    .map((field) => warningAt(field, "15.1", problem("style-not-dcmi-type", { type: field.text })));

const FREE =
  /(?<!\bnot (?:in the )?)\b(?:free of copyright|copyright[ -]free|out of copyright|public domain|no known copyright|copyright (?:has )?expired)/i;
const ASSERTED = /©|\bcopyright (?:is )?(?:held|owned|retained) by\b/i;

export const rightsHolder: StyleRule = ({ kind, document }) => {
  if (kind !== "item" || !document.copyright) return [];
  const { present, statement = "", licence = "", holders = [] } = document.copyright;
  const free = present === false || FREE.test(statement) || licence.includes("/publicdomain/");
  const field = { path: "item.copyright.holders" };
  if (free && holders.length > 0)
    return [{ ...warningAt(field, "17.1", problem("style-needless-rights-holder")), severity: "error" }];
  return !free && holders.length === 0 && ASSERTED.test(statement)
    ? [warningAt(field, "16.4", problem("style-missing-rights-holder"))]
    : [];
};

export const provenance: StyleRule = (input) =>
  ["photograph.history", "digital-file.history"]
    .flatMap((path) => textFieldsAt(input, path))
    .map((field) => warningAt(field, "20.1", problem("style-provenance-not-used")));
