import { type Param, type Problem, problem } from "../../problems/problem.ts";

/** Problems as one parameter, worded on a line each. A plain list would be joined with commas. */
export const problemLines = (lines: readonly Problem[]) =>
  lines.reduce<Param>((above, line) => problem("next-line", { above, line }), "");
