import { z } from "zod";
import { primaryLanguage } from "../../../model/parallel-texts.ts";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { problemsOfSchemaError } from "../../../model/schema-problems.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { targetNamed } from "./targets.ts";

const unit = z.enum(["mm", "cm", "in", "m"]);

const ruleSchema = z.strictObject({
  to: z.string(),
  /** What stands between several values in one cell. "" keeps the cell whole. */
  separator: z.string().max(10).optional(),
  /** The unit of measures that name none. */
  unit: unit.optional(),
  /** For a title or a description: the language that the column is in, such as "nl". */
  language: z.string().refine(primaryLanguage, "must be a language code, such as nl").optional(),
  /** The header of a column that says what each value is: a role, a kind of event or term, a side, or whether it is public. */
  by: z.string().optional(),
  /** By a value as the file has it: what to read in its place. "" leaves it out. */
  values: z.record(z.string(), z.string()).optional(),
});

const mappingSchema = z.strictObject({
  /** By header: the name of a target, or that with options. */
  columns: z.record(z.string(), z.union([z.string(), ruleSchema])),
  /** For the columns that name no unit of their own. */
  unit: unit.optional(),
  dateOrder: z.enum(["dmy", "mdy"]).optional(),
  /** The first year of the hundred in which two-digit years fall. */
  century: z.number().int().min(0).max(9900).optional(),
});

export type Mapping = z.output<typeof mappingSchema>;
export type MappingRule = z.output<typeof ruleSchema>;

export const toMappingRule = (entry: string | MappingRule): MappingRule =>
  typeof entry === "string" ? { to: entry } : entry;

/** `source` names the mapping in a refusal, as a rule by its file. */
export function validateMapping(input: unknown, source: string): Mapping {
  const result = mappingSchema.safeParse(input);
  if (!result.success) {
    throw new Refusal(problem("invalid-mapping", { source, problems: problemsOfSchemaError(result.error) }));
  }
  for (const [header, entry] of Object.entries(result.data.columns)) {
    const target = toMappingRule(entry).to;
    if (!targetNamed(target)) throw new Refusal(problem("unknown-mapping-target", { source, header, target }));
  }
  return result.data;
}

/**
 * The mapping for exactly these headers. `absent` lists the columns that the file lacks, and `unnamed` those that the
 * mapping lacks, which are kept staff-only.
 */
export function fitMappingToHeaders(mapping: Mapping, headers: readonly string[]) {
  const given = new Map(
    Object.entries(mapping.columns).map(([header, entry]) => [normaliseForMatching(header), entry]),
  );
  const present = new Set(headers.map(normaliseForMatching));
  const columns = Object.fromEntries(
    headers.map((header) => [header, given.get(normaliseForMatching(header)) ?? "keep"]),
  );
  return {
    mapping: { ...mapping, columns },
    absent: Object.keys(mapping.columns).filter((header) => !present.has(normaliseForMatching(header))),
    unnamed: headers.filter((header) => !given.has(normaliseForMatching(header))),
  };
}
