import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, test } from "vitest";

/** A path in the folder of real data and official schemas that lies beside the checkout. */
export const shared = (...parts) => join(fileURLToPath(new URL("../../../shared", import.meta.url)), ...parts);

/** The full path of a program, or undefined. Debian keeps servers in /usr/sbin, which only root has on PATH. */
export const program = (name) =>
  [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"].map((folder) => join(folder, name)).find(existsSync);

const PYTHON_MODULES = "/usr/lib/python3/dist-packages";

function isPresent(need) {
  if (need === "shared") return existsSync(shared());
  const pythonModule = need.match(/^python3-(.+)/)?.[1].replaceAll("-", "_");
  return pythonModule ? existsSync(join(PYTHON_MODULES, pythonModule)) : program(need) !== undefined;
}

/**
 * `describe` for tests that need "shared", the named programs or Debian's python3-… modules.
 * Where one is absent they are skipped with the reason, and under CI=true they fail.
 */
export function describeNeeding(needs, title, body) {
  const missing = needs.filter((need) => !isPresent(need));
  if (missing.length === 0) return describe(title, body);
  const reason = `needs ${missing.map((need) => (need === "shared" ? "../shared" : need)).join(" and ")}`;
  return test(`${title} (${reason})`, ({ skip }) => {
    if (process.env.CI === "true") throw new Error(reason);
    process.stderr.write(`Skipped "${title}": ${reason}\n`);
    skip(reason);
  });
}
