// An import would take both cores of a small machine, and the server beside it needs one.
import { getPriority, setPriority } from "node:os";

const NICENESS = 10;

/** Of another process, or of this one. On Linux it holds for the main thread and for those started afterwards. */
export function lowerPriority(pid = 0): void {
  try {
    setPriority(pid, Math.max(getPriority(pid), NICENESS));
  } catch {
    // Where that is not allowed, it runs as it was started.
  }
}

/** With memory to spare, V8 would let the heap grow to four times what is in use before it collects. */
export const SMALL_HEAP_FLAG = "--heap-growing-percent=40";
