import { problemFields } from "../../src/api/route.ts";
import { type ProblemTranslator, wordProblem } from "../../src/problems/problem.ts";
import { formatProblem, terms } from "../language/words.ts";

/** A problem from the API. One that was stored by an earlier release has only its `message`. */
interface ReceivedProblem {
  code?: string;
  params?: Readonly<Record<string, unknown>>;
  message: string;
}

/** The parameters that hold declared labels or values. Others hold the user's own text. */
const DECLARED_PARAMS = /^(field|fields|element|elements|values|expected|format|kind|kinds|role|target)$/;

const translator: ProblemTranslator = {
  format: formatProblem,
  param: (name, text) => (DECLARED_PARAMS.test(name) ? terms(text) : text),
};

/** Words a problem for the workbench. The `message` that came with it is the command line's, and may name a flag. */
export function problemText({ code, params = {}, message }: ReceivedProblem): string {
  if (code === undefined) return message;
  return wordProblem({ code, params: problemFields.params.parse(params), message }, "workbench", translator);
}

/** Why an import, a harvest or the preview of a file failed, or null if it did not. */
export function failureText(job: { failure: string | null; failureProblem?: ReceivedProblem | null }): string | null {
  return job.failureProblem ? problemText(job.failureProblem) : job.failure;
}
