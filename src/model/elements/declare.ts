import { z } from "zod";
import { isIsoDay } from "../dates/calendar.ts";
import type { CodeFormat } from "../lists/codes.ts";
import type { Scheme } from "../lists/schemes.ts";
import type { OtherValue, ValueList } from "../lists/value-list.ts";
import type { CoreElement } from "./core.ts";
import type { Kind } from "./kinds.ts";

export const standards = ["sepiades", "daguerreobase", "cdwa", "queensland"] as const;
export type Standard = (typeof standards)[number];

/** What is said of every element. The keys named after a standard give the element's numbers there. */
export interface ElementOptions<Repeats extends boolean = boolean>
  extends Partial<Record<Standard, string | readonly string[] | undefined>> {
  label: string;
  help: string;
  repeats?: Repeats;
  core?: CoreElement;
  /** Never shown to the public. On a group it covers the whole group. */
  staffOnly?: boolean;
  /** A record without a value of its own shows its nearest ancestor's. */
  inherited?: boolean;
  /** Written by the program, not by a cataloguer. */
  automatic?: boolean;
  /**
   * - "name": the value names the record, and a match ranks first.
   * - "picture": it tells what a digital file's picture shows, and is hidden for as long as the picture is.
   * - "never": search passes over it.
   */
  searched?: "name" | "picture" | "never";
  /** The search facet that counts this element's values. */
  facet?: string;
  /** For a link to concepts: the thesaurus that they come from. */
  scheme?: Scheme;
}

export type ElementShape =
  | { type: "text"; long?: boolean; code?: CodeFormat }
  | { type: "number" | "flag" | "day" | "url" | "date" }
  | { type: "choice"; list: ValueList; open: boolean }
  /** `guards`: the restrictions on the linked record hold for this one too. */
  | { type: "link"; to: readonly Kind[]; guards?: boolean }
  | { type: "group"; of: Elements };

export type Element<Value = unknown> = ElementOptions & ElementShape & { schema: z.ZodType<Value> };
export type Elements = Readonly<Record<string, Element>>;

/** The document that a set of elements describes. Any element may be absent: a draft can always be saved. */
export type ElementValues<Of extends Elements> = { -readonly [Name in keyof Of]?: z.output<Of[Name]["schema"]> };

type Declared<Value, Repeats extends boolean> = Element<NoInfer<Repeats> extends true ? Value[] : Value>;

function declare<Value, Repeats extends boolean>(
  options: ElementOptions<Repeats>,
  shape: ElementShape,
  one: z.ZodType<Value>,
) {
  return { ...options, ...shape, schema: options.repeats ? z.array(one) : one } as Declared<Value, Repeats>;
}

export const MAX_TEXT_LENGTH = 1_000_000;
const textSchema = z.string().max(MAX_TEXT_LENGTH);
const daySchema = z.string().refine(isIsoDay, "must be a real day, written YYYY-MM-DD");
const boundSchema = z.string().regex(/^-?\d{4}-\d\d-\d\d$/, "must be written YYYY-MM-DD");

const dateValueSchema = z.strictObject({
  text: textSchema,
  edtf: z.string().max(1000).optional(),
  earliest: boundSchema.optional(),
  latest: boundSchema.optional(),
});

/** The cataloguer's wording, and what it was read as. Only `text` is there when it could not be read. */
export type DateValue = z.output<typeof dateValueSchema>;

export const isWebAddress = (text: string) => /^(https?:\/\/|mailto:)[^\s\p{Cc}]+$/iu.test(text) && URL.canParse(text);

export const text = <R extends boolean = false>(options: ElementOptions<R>) =>
  declare(options, { type: "text" }, textSchema);

export const prose = <R extends boolean = false>(options: ElementOptions<R>) =>
  declare(options, { type: "text", long: true }, textSchema);

/** Text that must be a code of a standard, such as a language's. */
export const coded = (code: CodeFormat, options: ElementOptions<false>) =>
  declare(
    { ...options, searched: "never" },
    { type: "text", code },
    z.string().regex(code.pattern, `must be ${code.expected}`),
  );

export const number = <R extends boolean = false>(options: ElementOptions<R>) =>
  declare(options, { type: "number" }, z.number().nonnegative());

/** A number between two bounds, both included. It may be negative. */
export const numberWithin = (min: number, max: number, options: ElementOptions<false>) =>
  declare(options, { type: "number" }, z.number().min(min).max(max));

/** Yes or no; absent means unknown. */
export const flag = (options: ElementOptions<false>) => declare(options, { type: "flag" }, z.boolean());

/** An exact day, for administration. Use `date` for anything that may be an estimate. */
export const day = (options: ElementOptions<false>) => declare(options, { type: "day" }, daySchema);

export const date = <R extends boolean = false>(options: ElementOptions<R>) =>
  declare(options, { type: "date" }, dateValueSchema);

export const url = <R extends boolean = false>(options: ElementOptions<R>) =>
  declare(options, { type: "url" }, textSchema.refine(isWebAddress, "must begin with http://, https:// or mailto:"));

export const choice = <Value extends string, R extends boolean = false>(
  list: ValueList<Value>,
  options: ElementOptions<R>,
) => declare<Value, R>(options, { type: "choice", list, open: false }, z.enum(list.values));

/** A value of the list, or "other, namely…". */
export const openChoice = <Value extends string, R extends boolean = false>(
  list: ValueList<Value>,
  options: ElementOptions<R>,
) =>
  declare<Value | OtherValue, R>(
    options,
    { type: "choice", list, open: true },
    z.union([z.enum(list.values), z.strictObject({ other: textSchema })], {
      error: 'must be a value of its list, or { other: "…" }',
    }),
  );

/** The id of another record. */
export const link = <R extends boolean = false>(
  to: readonly Kind[],
  options: ElementOptions<R> & { guards?: boolean },
) => declare(options, { type: "link", to }, z.string().max(64));

export function schemaOfElements<Of extends Elements>(of: Of): z.ZodType<ElementValues<Of>> {
  const shape = Object.fromEntries(Object.entries(of).map(([name, element]) => [name, element.schema.optional()]));
  return z.strictObject(shape) as z.ZodType<ElementValues<Of>>;
}

export const group = <Of extends Elements, R extends boolean = false>(options: ElementOptions<R> & { of: Of }) =>
  declare(options, { type: "group", of: options.of }, schemaOfElements(options.of));
