// Schemas that several areas share.
import { z } from "zod";
import { kinds } from "../model/elements/kinds.ts";
import type { StaffView, View } from "../model/gate/view.ts";
import { sortableFields } from "../model/search/progress.ts";
import { id, typedAs } from "./route.ts";

export const kind = z.enum(kinds);

/** Checked against the declarations of its kind when it is saved, so that a fault is named by its label. */
export const document = z
  .record(z.string(), z.unknown())
  .meta({ anyOf: kinds.map((each) => ({ $ref: `#/components/schemas/${each}` })) });

export const referenceSchema = z.object({
  id,
  kind,
  label: z.string(),
  titles: z.array(z.object({ text: z.string(), language: z.string().optional() })).optional(),
});

const viewOutlineSchema = z.looseObject({
  id,
  kind,
  document,
  code: z.string().nullable(),
  title: z.string().nullable(),
  ancestors: z.array(referenceSchema),
  inherited: z.record(z.string(), z.unknown()),
  inheritedFrom: z.record(z.string(), referenceSchema),
  linked: z.record(z.string(), referenceSchema.extend({ document })),
  physicalImages: z.array(z.looseObject({ id, kind, document })),
  picture: z
    .object({
      file: id,
      width: z.number(),
      height: z.number(),
      colour: z.string(),
      version: z.string().optional(),
      offersWhole: z.literal(true).optional(),
    })
    .nullable(),
  access: z.object({ record: z.boolean(), images: z.boolean(), download: z.boolean() }),
});

const obstacleSchema = z.object({
  cause: z.string(),
  effect: z.string(),
  until: z.string().nullable(),
  on: referenceSchema,
});

export const viewSchema = typedAs<View>(viewOutlineSchema);
export const staffViewSchema = typedAs<StaffView>(
  viewOutlineSchema.extend({ revision: z.int(), approved: z.boolean(), obstacles: z.array(obstacleSchema) }),
);

export const sortOrders = ["relevance", "code", "date", "title"] as const;

export const query = z.strictObject({
  text: z.string().optional().describe('Words, "phrases", -exclusions and prefixes*, with OR, AND, NOT and brackets.'),
  kind: kind.optional().describe("Default: item."),
  from: z.int().optional().describe("The first year."),
  to: z.int().optional().describe("The last year."),
  filters: z
    .record(z.string(), z.array(z.string()).max(50))
    .optional()
    .describe("Facet values; all must hold. Staff also have `progress`, `changed` (a number of days) and `list`."),
  anyOf: z
    .record(z.string(), z.array(z.string()).max(50))
    .optional()
    .describe("Facet values as alternatives; in each facet one must hold."),
  parent: id.optional().describe("Only what stands directly under this record."),
  within: id.optional().describe("Only what stands under this record, at any depth."),
  sort: z.enum(sortOrders).optional(),
  sortField: z
    .enum(sortableFields)
    .optional()
    .describe("For staff, in place of `sort`: by this field of the card, or the first name or term in it."),
  descending: z.boolean().optional(),
});
export type ApiQuery = z.output<typeof query>;

export const pagingFields = { offset: z.int().min(0).default(0), limit: z.int().min(0).max(200).default(50) };

export const searchRequestSchema = query.extend({
  ...pagingFields,
  facetLimit: z.int().min(0).max(200).default(20),
  facetSearch: z
    .record(z.string(), z.string().max(100))
    .optional()
    .describe("For some facets, what their values must contain."),
  adjust: z
    .boolean()
    .optional()
    .describe("If nothing is found, correct or shorten the text, and say so in `adjusted`."),
});

const adjustmentSchema = z.object({
  text: z.string().describe("The text whose hits these are. Use it to page, export or edit them."),
  corrected: z.array(z.object({ from: z.string(), to: z.string() })),
  dropped: z.array(z.string()),
});

export const searchResultSchema = <Hit extends z.ZodType>(hit: Hit) =>
  z.object({
    total: z.int(),
    hits: z.array(hit),
    facets: z.record(z.string(), z.array(z.object({ value: z.string(), label: z.string(), count: z.int() }))),
    adjusted: adjustmentSchema.optional(),
  });

/** Records chosen one by one, or all that a search finds but some. */
export const selectionSchema = z.union([
  z.strictObject({ ids: z.array(id).min(1) }),
  z.strictObject({ query, except: z.array(id).optional() }),
]);
export type RecordSelection = z.output<typeof selectionSchema>;

/** `batch` is null if nothing had to change. */
export const writeResultSchema = z.object({ batch: z.string().nullable(), count: z.int() });
