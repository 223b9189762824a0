import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { file, scratch } from "../support/scratch.ts";

test("an import against the direction fails the check", () => {
  const root = scratch();
  file("src/catalogue/fine.ts", 'import { a } from "../store/a.ts";', root);
  file("src/server/wrong.ts", 'const a = await import("../store/a.ts");', root);
  file("src/model/impure.ts", 'import type { Readable } from "node:stream";', root);
  const { status, stdout } = spawnSync(process.execPath, ["scripts/check-imports.mjs", root], { encoding: "utf8" });
  expect(status).toBe(1);
  expect(stdout.trim().split("\n").sort()).toEqual([
    "src/model/impure.ts: model may not import node:stream",
    "src/server/wrong.ts: server may not import store (../store/a.ts)",
  ]);
});

test("a circle of imports fails the check, also through types", () => {
  const root = scratch();
  file("src/model/a.ts", 'import { b } from "./b.ts";', root);
  file("src/model/b.ts", 'import type { A } from "./a.ts";', root);
  file("src/model/c.ts", 'import { a } from "./a.ts";\nimport { b } from "./b.ts";', root);
  const { status, stdout } = spawnSync(process.execPath, ["scripts/check-imports.mjs", root], { encoding: "utf8" });
  expect([status, stdout]).toEqual([1, "circle: src/model/a.ts -> src/model/b.ts -> src/model/a.ts\n"]);
});
