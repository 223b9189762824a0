import { type Problem, problem } from "./problem.ts";
import { Unavailable } from "./unavailable.ts";

/** Not a refusal: the file or the change is not at fault, and must not be given up on. */
export class DiskFull extends Unavailable {
  override name = "DiskFull";
  /** The system's error code, which programs test for. The problem's own code is `problem.code`. */
  readonly code = "ENOSPC";

  constructor(outcome: Problem | string, cause: unknown) {
    super(problem("disk-full", { outcome }), { cause });
  }
}

/** SQLite cannot even read a database without room for the index of its log, and calls that SHMSIZE. */
const DISK_FULL_CODES: unknown[] = ["ENOSPC", "EDQUOT", "SQLITE_FULL", "SQLITE_IOERR_SHMSIZE"];

/** Errors from libvips have no code, so they are recognised by the operating system's wording. */
const isDiskFullError = (error: Error) =>
  "code" in error
    ? DISK_FULL_CODES.includes(error.code)
    : /no space left on device|quota exceeded/i.test(error.message);

/** Turns a full-disk error into `DiskFull` and returns any other as it is. `outcome` says what became of the work. */
export const wrapIfDiskFull = (error: unknown, outcome: Problem | string): unknown =>
  error instanceof Error && !(error instanceof Unavailable) && isDiskFullError(error)
    ? new DiskFull(outcome, error)
    : error;
