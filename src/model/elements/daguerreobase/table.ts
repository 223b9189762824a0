import { presence, sizeUnits } from "../../lists/daguerreobase.ts";
import type { Scheme } from "../../lists/schemes.ts";
import { choice, group, link, number, text } from "../declare.ts";

const facets: Partial<Record<Scheme, string>> = {
  materials: "material",
  colours: "colour",
  "plate sizes": "plate size",
  "case types": "case",
};

/** Declares the fields of one of the standard's tables. They have no numbers, so a tag is "Table: field". */
export function daguerreobaseTable(name: string) {
  const tag = (field: string) => `${name}: ${field}`;
  const facts = (field: string, label: string, help: string) => ({ label, help, daguerreobase: tag(field) });
  const drawnFrom = (scheme: Scheme) => ({ scheme, facet: facets[scheme] });
  return {
    tag,
    facts,
    term: (scheme: Scheme, field: string, label: string, help: string) =>
      link(["concept"], { ...facts(field, label, help), ...drawnFrom(scheme) }),
    terms: (scheme: Scheme, field: string, label: string, help: string) =>
      link(["concept"], { ...facts(field, label, help), ...drawnFrom(scheme), repeats: true }),
    answer: (field: string, label: string, help: string) =>
      choice(presence, { ...facts(field, label, help), searched: "never" }),
    count: (field: string, label: string, help: string) => number(facts(field, label, help)),
    lines: (field: string, label: string, help: string) => text({ ...facts(field, label, help), repeats: true }),
    size: (label: string, help: string, fields: { height: string; width: string; depth?: string; unit: string }) =>
      group({
        label,
        help,
        searched: "never",
        of: {
          height: number(facts(fields.height, "Height", "Top to bottom.")),
          width: number(facts(fields.width, "Width", "Left to right.")),
          depth: number({ label: "Depth", help: "Front to back.", daguerreobase: fields.depth && tag(fields.depth) }),
          unit: choice(sizeUnits, facts(fields.unit, "Unit", "The unit that you measured in.")),
        },
      }),
  };
}
