import { z } from "zod";
import { isDay } from "../dates/bounds.ts";
import type { Code } from "../lists/codes.ts";
import type { Scheme } from "../lists/schemes.ts";
import type { Other, ValueList } from "../lists/value-list.ts";
import type { CoreElement } from "./core.ts";
import type { Kind } from "./kinds.ts";

export const standards = ["sepiades", "daguerreobase", "cdwa", "queensland"] as const;
export type Standard = (typeof standards)[number];

/** What is said of every element. The keys named after a standard give the element's numbers there. */
export interface Facts<Repeats extends boolean = boolean>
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
  /** "name": the value names the record, and a match ranks first. "never": search passes over it. */
  searched?: "name" | "never";
  /** The search facet that counts this element's values. */
  facet?: string;
  /** For a link to concepts: the thesaurus that they come from. */
  scheme?: Scheme;
}

export type Shape =
  | { type: "text"; long?: boolean; code?: Code }
  | { type: "number" | "flag" | "day" | "url" | "date" }
  | { type: "choice"; list: ValueList; open: boolean }
  /** `guards`: the restrictions on the linked record hold for this one too. */
  | { type: "link"; to: readonly Kind[]; guards?: boolean }
  | { type: "group"; of: Elements };

export type Element<Value = unknown> = Facts & Shape & { schema: z.ZodType<Value> };
export type Elements = Readonly<Record<string, Element>>;

/** The document that a set of elements describes. Any element may be absent: a draft can always be saved. */
export type Values<Of extends Elements> = { -readonly [Name in keyof Of]?: z.output<Of[Name]["schema"]> };

type Declared<Value, Repeats extends boolean> = Element<NoInfer<Repeats> extends true ? Value[] : Value>;

function declare<Value, Repeats extends boolean>(facts: Facts<Repeats>, shape: Shape, one: z.ZodType<Value>) {
  return { ...facts, ...shape, schema: facts.repeats ? z.array(one) : one } as Declared<Value, Repeats>;
}

export const TEXT_LIMIT = 1_000_000;
const textSchema = z.string().max(TEXT_LIMIT);
const daySchema = z.string().refine(isDay, "must be a real day, written YYYY-MM-DD");
const boundSchema = z.string().regex(/^-?\d{4}-\d\d-\d\d$/, "must be written YYYY-MM-DD");

const datingSchema = z.strictObject({
  text: textSchema,
  edtf: z.string().max(1000).optional(),
  earliest: boundSchema.optional(),
  latest: boundSchema.optional(),
});

/** The cataloguer's wording, and what it was read as. Only `text` is there when it could not be read. */
export type Dating = z.output<typeof datingSchema>;

export const isWebAddress = (text: string) => /^(https?:\/\/|mailto:)[^\s\p{Cc}]+$/iu.test(text) && URL.canParse(text);

export const text = <R extends boolean = false>(facts: Facts<R>) => declare(facts, { type: "text" }, textSchema);

export const prose = <R extends boolean = false>(facts: Facts<R>) =>
  declare(facts, { type: "text", long: true }, textSchema);

/** Text that must be a code of a standard, such as a language's. */
export const coded = (code: Code, facts: Facts<false>) =>
  declare(
    { ...facts, searched: "never" },
    { type: "text", code },
    z.string().regex(code.pattern, `must be ${code.expected}`),
  );

export const number = <R extends boolean = false>(facts: Facts<R>) =>
  declare(facts, { type: "number" }, z.number().nonnegative());

/** Yes or no; absent means unknown. */
export const flag = (facts: Facts<false>) => declare(facts, { type: "flag" }, z.boolean());

/** An exact day, for administration. Use `date` for anything that may be an estimate. */
export const day = (facts: Facts<false>) => declare(facts, { type: "day" }, daySchema);

export const date = <R extends boolean = false>(facts: Facts<R>) => declare(facts, { type: "date" }, datingSchema);

export const url = <R extends boolean = false>(facts: Facts<R>) =>
  declare(facts, { type: "url" }, textSchema.refine(isWebAddress, "must begin with http://, https:// or mailto:"));

export const choice = <Value extends string, R extends boolean = false>(list: ValueList<Value>, facts: Facts<R>) =>
  declare<Value, R>(facts, { type: "choice", list, open: false }, z.enum(list.values));

/** A value of the list, or "other, namely…". */
export const openChoice = <Value extends string, R extends boolean = false>(list: ValueList<Value>, facts: Facts<R>) =>
  declare<Value | Other, R>(
    facts,
    { type: "choice", list, open: true },
    z.union([z.enum(list.values), z.strictObject({ other: textSchema })], {
      error: 'must be a value of its list, or { other: "…" }',
    }),
  );

/** The id of another record. */
export const link = <R extends boolean = false>(to: readonly Kind[], facts: Facts<R> & { guards?: boolean }) =>
  declare(facts, { type: "link", to }, z.string().max(64));

export function schemaOf<Of extends Elements>(of: Of): z.ZodType<Values<Of>> {
  const shape = Object.fromEntries(Object.entries(of).map(([name, element]) => [name, element.schema.optional()]));
  return z.strictObject(shape) as z.ZodType<Values<Of>>;
}

export const group = <Of extends Elements, R extends boolean = false>(facts: Facts<R> & { of: Of }) =>
  declare(facts, { type: "group", of: facts.of }, schemaOf(facts.of));
