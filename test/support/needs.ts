import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, test } from "vitest";

/** A path in the folder of real data and official schemas that lies beside the checkout. */
export const shared = (...parts) => join(fileURLToPath(new URL("../../../shared", import.meta.url)), ...parts);

/** The full path of a program on PATH, or undefined. */
export const program = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/**
 * `describe` for tests that need "shared" or the named programs. Where one is absent they are skipped with the
 * reason, and under CI=true they fail.
 */
export function describeNeeding(needs, title, body) {
  const missing = needs.filter((need) => (need === "shared" ? !existsSync(shared()) : !program(need)));
  if (missing.length === 0) return describe(title, body);
  const reason = `needs ${missing.map((need) => (need === "shared" ? "../shared" : need)).join(" and ")}`;
  return test(`${title} (${reason})`, ({ skip }) => {
    if (process.env.CI === "true") throw new Error(reason);
    process.stderr.write(`Skipped "${title}": ${reason}\n`);
    skip(reason);
  });
}
