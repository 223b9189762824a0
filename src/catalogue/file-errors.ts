import { Refusal } from "../problems/refusal.ts";

/** What went wrong with a file, if it is the file's fault and not the program's. */
export function describeFileError(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  if (code === "ENOENT") return "does not exist";
  if (code === "EACCES" || code === "EIO" || code === "EISDIR") return `cannot be read (${code})`;
  throw error;
}
