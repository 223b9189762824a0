import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** An empty folder, which is deleted when the program ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "fototeca-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
