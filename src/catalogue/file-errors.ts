import { type Problem, problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";

/**
 * What went wrong with a file, worded to follow its name: "does not exist". An error that is not the file's fault,
 * such as a full disk or a bug, is thrown again.
 */
export function fileProblem(error: unknown): Problem {
  if (error instanceof Refusal) return error.problem;
  const errorCode = error instanceof Error && "code" in error ? error.code : undefined;
  if (errorCode === "ENOENT") return problem("file-does-not-exist");
  if (errorCode === "EACCES" || errorCode === "EIO" || errorCode === "EISDIR")
    return problem("file-cannot-be-read", { errorCode });
  throw error;
}
