import { type Problem, wordProblem } from "../../src/problems/problem.ts";

/** A problem from the API. One that was stored by an earlier release has only its `message`. */
type ReceivedProblem = Pick<Problem, "message"> & Partial<Problem>;

/** Words a problem for the workbench. The `message` that came with it is the command line's, and may name a flag. */
export function problemText({ code, params = {}, message }: ReceivedProblem): string {
  return code === undefined ? message : wordProblem({ code, params, message }, "workbench");
}
