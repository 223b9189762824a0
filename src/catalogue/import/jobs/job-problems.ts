// A job's problems as the API gives them: worded for the workbench, and naming files as the user uploaded them.

import { basename, sep } from "node:path";
import type { Param, Problem } from "../../../problems/problem.ts";
import { wordProblem } from "../../../problems/problem.ts";

function renameInParam(param: Param, root: string): Param {
  if (typeof param === "number") return param;
  if (typeof param === "string") return uploadedName(param, root);
  if ("code" in param) return withUploadedNames(param, root);
  return param.flatMap((entry) => renameInParam(entry, root));
}

function withUploadedNames({ code, params, message }: Problem, root: string): Problem {
  const renamed = Object.entries(params).map(([name, param]) => [name, renameInParam(param, root)]);
  return wordedForWorkbench({ code, params: Object.fromEntries(renamed), message });
}

const wordedForWorkbench = (found: Problem): Problem => ({ ...found, message: wordProblem(found, "workbench") });

/** A path below `root`, the server's folder for an import's files, as it was in the upload. Other text is left alone. */
export function uploadedName(path: string, root: string): string {
  if (path === root) return basename(root);
  return path.startsWith(root + sep) ? path.slice(root.length + 1) : path;
}

export const toJobProblem = (found: Problem, root?: string): Problem =>
  root === undefined ? wordedForWorkbench(found) : withUploadedNames(found, root);

export interface JobFailure {
  failure: string;
  failureProblem: Problem;
}

export function jobFailure(cause: Problem, root?: string): JobFailure {
  const failureProblem = toJobProblem(cause, root);
  return { failure: failureProblem.message, failureProblem };
}
