import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const script = fileURLToPath(new URL("../../scripts/kill-test.mjs", import.meta.url));

test("killed at a seeded moment, an import into PostgreSQL loses nothing and can be finished", async () => {
  // This seed kills late in the work, when some steps have been written.
  const flags = ["--postgres", "--kills", "1", "--seed", "1840", "--json", "--job", "import"];
  const { stdout } = await promisify(execFile)(process.execPath, [script, ...flags]);
  expect(JSON.parse(stdout).total).toMatchObject({ kills: 1, faults: 0 });
}, 300_000);
