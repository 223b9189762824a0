import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, textOf } from "../docs/pages.ts";

const { dependencies, devDependencies, scripts } = JSON.parse(textOf("package.json"));

/** Named only to hold back what Fastify would install: version 6.8 brings a package that asks for Node 22. */
const HELD_BACK = ["light-my-request"];

const codeIn = (...folders) =>
  folders
    .flatMap((folder) => readdirSync(join(checkout, folder), { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => /\.(tsx?|m?js)$/.test(path))
    .map((path) => readFileSync(join(checkout, path), "utf8"))
    .join("\n");

const isNamedIn = (code) => (name) => new RegExp(`(["\`]|node_modules/)${name.replace("@types/", "")}["/:]`).test(code);

test("the program uses every dependency, and at run time none that is for development", () => {
  const code = codeIn("src");
  expect(Object.keys(dependencies).filter((name) => !isNamedIn(code)(name))).toEqual(HELD_BACK);
  const loaded = [...code.matchAll(/(?:^import (?!type)[^;]*?|import\()"((?:@[\w-]+\/)?\w[\w.-]*)["/]/gm)];
  expect(loaded.length).toBeGreaterThan(50);
  expect(loaded.map(([, name]) => name).filter((name) => !dependencies[name])).toEqual([]);
});

test("every development dependency is used", () => {
  const commands = { "@biomejs/biome": "biome ", "@vitest/coverage-v8": "--coverage", typescript: "tsc ", tsx: "tsx " };
  const isRun = (name) => name in commands && Object.values(scripts).join("\n").includes(commands[name]);
  const isNamed = isNamedIn(codeIn("src", "web", "test", "scripts", "bench"));
  expect(Object.keys(devDependencies).filter((name) => !isRun(name) && !isNamed(name))).toEqual([]);
});

test("the lock file holds no registry's address, so that it installs from any", () => {
  const { packages } = JSON.parse(textOf("package-lock.json"));
  expect(Object.keys(packages).filter((path) => "resolved" in packages[path])).toEqual([]);
});
