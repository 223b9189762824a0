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

function wordParam(name: string, param: Param, surface: Surface): string | number {
  if (typeof param !== "object") return param;
  if ("code" in param) return wordProblem(param, surface);
  return param.map((entry) => wordParam(name, entry, surface)).join(name === "problems" ? "; " : ", ");
}

function format(message: Message, params: Problem["params"], surface: Surface): string {
  const wording = typeof message === "string" ? message : message[surface];
  const values = Object.entries(params).map(([name, param]) => [name, wordParam(name, param, surface)]);
  return String(parse(wording).format(Object.fromEntries(values)));
}

/** A code that this release does not know, as from a newer server, keeps the wording that it came with. */
export function wordProblem({ code, params, message }: Problem, surface: Surface): string {
  const known = messagesByCode[code];
  return known === undefined ? message : format(known, params, surface);
}

/** For example, `problem("stale-revision", { id, basedOn: 1, current: 2 })`. */
export function problem<Code extends ProblemCode>(code: Code, ...params: ParamsArgument<Code>): Problem;
export function problem(code: ProblemCode, params: Problem["params"] = {}): Problem {
  return { code, params, message: format(messages[code], params, "commandLine") };
}
