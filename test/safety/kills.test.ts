import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const script = fileURLToPath(new URL("../../scripts/kill-test.mjs", import.meta.url));

test("killed at a seeded moment, each kind of work loses nothing and can be finished", async () => {
  // Each job's place gives its seed. The second is killed late, when the import's thread has begun to write.
  const jobs = ["uploads", "large-import", "merge-names", "migration", "archive"].flatMap((job) => ["--job", job]);
  const { stdout } = await promisify(execFile)(process.execPath, [script, "--kills", "5", "--json", ...jobs]);
  expect(JSON.parse(stdout).total).toMatchObject({ kills: 5, faults: 0 });
}, 300_000);
