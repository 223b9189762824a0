import type { GetICUArgs } from "@schummar/icu-type-parser";
import { IntlMessageFormat } from "intl-messageformat";
import type { Message, Messages, Surface } from "./message.ts";
import { messages } from "./messages.ts";

/**
 * A problem, such as a cause, is shown in its own words. A list is shown with commas between its entries, or with
 * semicolons if the parameter is named `problems`: those are whole clauses.
 */
export type Param = string | number | Problem | readonly (string | number | Problem)[];

/** Something that went wrong, as data: it can be grouped by `code`, sent as JSON, and worded for whoever reads it. */
export interface Problem {
  code: string;
  params: Readonly<Record<string, Param>>;
  /** The command line's wording. Decide nothing by it. */
  message: string;
}

export type ProblemCode = keyof typeof messages;

type Wordings<Declared> = Declared extends string
  ? Declared
  : [Declared[keyof Declared & "commandLine"], Declared[keyof Declared & "workbench"]];

/** The parameters that a code's message names. */
export type ParamsOf<Code extends ProblemCode> = GetICUArgs<
  Extract<Wordings<(typeof messages)[Code]>, string | string[]>,
  { ICUArgument: Param; ICUNumberArgument: number }
>;

type ParamsArgument<Code extends ProblemCode> = keyof ParamsOf<Code> extends never ? [] : [params: ParamsOf<Code>];

const messagesByCode: Messages = messages;
const parsedWordings = new Map<string, IntlMessageFormat>();

function parse(wording: string): IntlMessageFormat {
  let parsed = parsedWordings.get(wording);
  if (!parsed) {
    // Messages name XML elements, which are not to be taken for formatting tags.
    parsed = new IntlMessageFormat(wording, "en", undefined, { ignoreTag: true });
    parsedWordings.set(wording, parsed);
  }
  return parsed;
}

/** How problems are put in another language. */
export interface ProblemTranslator {
  /** Formats the translation of an English wording. */
  format(wording: string, values: Record<string, string | number>): string;
  /** Translates a parameter that is a declared label or value. */
  param(name: string, text: string): string;
}

const english: ProblemTranslator = {
  format: (wording, values) => String(parse(wording).format(values)),
  param: (_name, text) => text,
};

function wordParam(name: string, param: Param, surface: Surface, translator: ProblemTranslator): string | number {
  if (typeof param === "number") return param;
  if (typeof param !== "object") return translator.param(name, param);
  if ("code" in param) return wordProblem(param, surface, translator);
  return param.map((entry) => wordParam(name, entry, surface, translator)).join(name === "problems" ? "; " : ", ");
}

export const wordingOf = (message: Message, surface: Surface) =>
  typeof message === "string" ? message : message[surface];

function format(message: Message, params: Problem["params"], surface: Surface, translator = english): string {
  const values = Object.entries(params).map(([name, param]) => [name, wordParam(name, param, surface, translator)]);
  return translator.format(wordingOf(message, surface), Object.fromEntries(values));
}

/** A code that this release does not know, as from a newer server, keeps the wording that it came with. */
export function wordProblem({ code, params, message }: Problem, surface: Surface, translator = english): string {
  const known = messagesByCode[code];
  return known === undefined ? message : format(known, params, surface, translator);
}

/** For example, `problem("stale-revision", { id, basedOn: 1, current: 2 })`. */
export function problem<Code extends ProblemCode>(code: Code, ...params: ParamsArgument<Code>): Problem;
export function problem(code: ProblemCode, params: Problem["params"] = {}): Problem {
  return { code, params, message: format(messages[code], params, "commandLine") };
}
