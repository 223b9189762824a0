import { Unavailable } from "./unavailable.ts";

/** Not a refusal: the file or the change is not at fault, and must not be given up on. */
export class DiskFull extends Unavailable {
  override name = "DiskFull";
  readonly code = "ENOSPC";

  constructor(outcome: string, cause: unknown) {
    super(`The disk is full. ${outcome} Make room, then try again.`, { cause });
  }
}

/** SQLite cannot even read a database without room for the index of its log, and calls that SHMSIZE. */
const DISK_FULL_CODES: unknown[] = ["ENOSPC", "EDQUOT", "SQLITE_FULL", "SQLITE_IOERR_SHMSIZE"];

/** libvips gives no code, only the system's words. */
const isDiskFullError = (error: Error) =>
  "code" in error
    ? DISK_FULL_CODES.includes(error.code)
    : /no space left on device|quota exceeded/i.test(error.message);

/** The error as it is, unless it comes from a full disk. `outcome` is a sentence on what became of the work. */
export const wrapIfDiskFull = (error: unknown, outcome: string): unknown =>
  error instanceof Error && !(error instanceof Unavailable) && isDiskFullError(error)
    ? new DiskFull(outcome, error)
    : error;
