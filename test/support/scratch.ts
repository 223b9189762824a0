import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterFile } from "./tidy.ts";

let root;

/** A new empty folder, removed when the test file ends. */
export function scratch() {
  if (root === undefined) {
    root = mkdtempSync(join(tmpdir(), "fototeca-test-"));
    afterFile(() => {
      rmSync(root, { recursive: true, force: true });
      root = undefined;
    });
  }
  return mkdtempSync(join(root, "t"));
}

/** Writes a file, by default into a folder of its own, and gives its path. */
export function file(name, content, folder = scratch()) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}
