import type { Problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { Unavailable } from "../../problems/unavailable.ts";

/** What a check found. Where something is amiss, its problem says what to do. */
export interface Result extends Problem {
  status: "ok" | "skipped" | "warning" | "failed";
}

const withStatus =
  (status: Result["status"]) =>
  (found: Problem): Result => ({ status, ...found });

export const ok = withStatus("ok");
export const skipped = withStatus("skipped");
export const warning = withStatus("warning");
export const failed = withStatus("failed");

export function causeOf(error: unknown): Problem | string {
  if (error instanceof Refusal || error instanceof Unavailable) return error.problem;
  const { message, code } = Object(error);
  // When every address of a host refuses, Node's error has only a code.
  return String(message || code || error);
}
