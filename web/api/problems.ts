import { problemFields } from "../../src/api/route.ts";
import { wordProblem } from "../../src/problems/problem.ts";

/** A problem from the API. One that was stored by an earlier release has only its `message`. */
interface ReceivedProblem {
  code?: string;
  params?: Readonly<Record<string, unknown>>;
  message: string;
}

/** Words a problem for the workbench. The `message` that came with it is the command line's, and may name a flag. */
export function problemText({ code, params = {}, message }: ReceivedProblem): string {
  if (code === undefined) return message;
  return wordProblem({ code, params: problemFields.params.parse(params), message }, "workbench");
}

/** Why an import, a harvest or the preview of a file failed, or null if it did not. */
export function failureText(job: { failure: string | null; failureProblem?: ReceivedProblem | null }): string | null {
  return job.failureProblem ? problemText(job.failureProblem) : job.failure;
}
