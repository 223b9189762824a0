import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";

/** The operating system's code for an error, or for the one behind a refusal: "ENOSPC". */
function systemCodeOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return "syscall" in error && "code" in error ? String(error.code) : systemCodeOf(error.cause);
}

/** Words a failure to write in `folder`. Any other error is returned as it is. */
export function diskRefusal(error: unknown, folder: string): unknown {
  const errorCode = systemCodeOf(error);
  if (errorCode === undefined) return error;
  const isFull = errorCode === "ENOSPC" || errorCode === "EDQUOT";
  return new Refusal(
    isFull ? problem("backup-disk-full", { folder }) : problem("backup-unwritable", { folder, errorCode }),
  );
}
