import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { withCommandReference } from "../../scripts/command-reference.ts";
import { createProgram } from "../../src/cli/program.ts";
import { exportFormats } from "../../src/formats/export-formats.ts";
import { openCatalogue } from "../../src/index.ts";
import { createEndpoints } from "../../src/server/api/all-endpoints.ts";
import { anchorOf } from "../../src/server/manual/pages.ts";
import { emptyCatalogue } from "../support/catalogue.ts";
import { scratch } from "../support/scratch.ts";
import { checkout, pages, proseOf, shellLinesOf, textOf } from "./pages.ts";

const all = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

const linksOf = (page) => all(proseOf(page).replace(/`[^`\n]*`/g, ""), /\]\((?!\w+:)([^)\s]+)\)/g);

const anchorsOf = (page) => all(proseOf(page), /^#+ (.*)$/gm).map(anchorOf);

test("every link between pages leads to a file, and to a heading in it", () => {
  const broken = pages.flatMap((page) =>
    linksOf(page)
      .filter((link) => {
        const [path, anchor] = link.split("#");
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(checkout, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the contents lead to every page, and every screenshot is shown on one", () => {
  const targetsOf = (page) => linksOf(page).map((link) => join(dirname(page), link));
  const linked = ["README.md", ...targetsOf("README.md"), ...targetsOf("docs/README.md")];
  expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
  const shown = pages.flatMap(targetsOf);
  const screenshots = readdirSync(join(checkout, "docs/images")).map((name) => `docs/images/${name}`);
  expect(screenshots.filter((path) => !shown.includes(path))).toEqual([]);
});

test("the pages for users name no file of the source", () => {
  const forUsers = pages.filter((page) => /^docs\/(guide|server|reference)\//.test(page));
  expect(forUsers.length).toBeGreaterThan(30);
  const named = forUsers.flatMap((page) =>
    all(textOf(page).replace(/<!--.*?-->/gs, ""), /[`\s]((?:src|web|test|scripts|bench)\/[\w./-]+)/g).map(
      (path) => `${page}: ${path}`,
    ),
  );
  expect(named).toEqual([]);
});

test("every path of the repository that the docs name exists", () => {
  const named = pages.flatMap((page) => all(proseOf(page), /`((?:src|web|test|scripts|bench)\/[\w./-]+)`/g));
  expect(named.length).toBeGreaterThan(50);
  const isPattern = (path) => /NAME|-N$/.test(path);
  expect(named.filter((path) => !isPattern(path) && !existsSync(join(checkout, path)))).toEqual([]);
});

test("the architecture says what each layer and each of its folders holds", () => {
  const foldersIn = (parent) =>
    readdirSync(join(checkout, parent), { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name !== "node_modules")
      .map(({ name }) => `${parent}/${name}`);
  const folders = [...foldersIn("src"), ...["web", ...foldersIn("src")].flatMap(foldersIn)];
  const text = textOf("docs/contributing/architecture.md");
  // A language is added with its files alone.
  const described = folders.filter((folder) => !folder.startsWith("src/languages/"));
  expect(described.filter((folder) => !text.includes(`\`${folder}\``))).toEqual([]);
});

test("every command and flag that the docs name exists", () => {
  const root = createProgram();
  const flagsOf = (command) => [...command.options.map(({ long }) => long), ...command.commands.flatMap(flagsOf)];
  const exists = (call) => {
    const [name] = call.replace(/^(-c|--catalogue) \S+ /, "").split(" ");
    const command = root.commands.find((each) => each.name() === name);
    const known = ["--help", ...root.options.map(({ long }) => long), ...(command ? flagsOf(command) : [])];
    return (command || !/^[a-z]/.test(name)) && all(call, /(?:^| )(--[a-z-]+)/g).every((flag) => known.includes(flag));
  };
  const calls = pages.flatMap((page) =>
    [...shellLinesOf(page), ...all(proseOf(page), /`([^`]+)`/g)]
      .flatMap((code) => all(code.replace(/\s+/g, " "), /^(?:npx )?fototeca ([^#|]+)/g))
      .map((call) => ({ page, call })),
  );
  expect(calls.length).toBeGreaterThan(20);
  expect(calls.filter(({ call }) => !exists(call))).toEqual([]);
});

const manual = textOf("docs/reference/command-line.md");

/** The names in the first column of the table with this heading. */
function namesUnder(heading) {
  const table = manual.split("\n\n").find((part) => part.startsWith(`| ${heading} |`));
  const names = all(table, /^\| (.*?) \|/gm).flatMap((cell) => all(cell, /`(\w+)[^`]*`/g));
  return names.sort();
}

test("the flags in docs/reference/command-line.md are current (if not: npx tsx scripts/command-reference.ts)", () => {
  expect(manual).toBe(withCommandReference(manual));
});

test("docs/reference/command-line.md lists every command and format, as the help does", () => {
  const { commands } = createProgram();
  expect(namesUnder("Command")).toEqual(commands.map((command) => command.name()).sort());
  const formats = [...exportFormats.keys(), "site"].sort();
  expect(namesUnder("Format")).toEqual(formats);
  const { options } = commands.find((command) => command.name() === "export");
  expect(options[0].description.split(/, | or /).sort()).toEqual(formats);
});

test("docs/reference/command-line.md lists all that the library exports, and all that a catalogue can do", async () => {
  const exported = all(textOf("src/index.ts"), /^export (?:type )?\{([^}]+)\}/gm).flatMap((names) =>
    all(names, /(\w+)\s*(?:,|$)/g),
  );
  expect(namesUnder("Export")).toEqual(exported.sort());
  const catalogue = await openCatalogue(scratch());
  await catalogue.close();
  expect(namesUnder("Member")).toEqual(Object.keys(catalogue).sort());
});

test("every route that docs/reference/api.md names exists", async () => {
  const { catalogue } = await emptyCatalogue();
  const routes = createEndpoints(catalogue).map(
    ({ route }) => `${route.method} ${route.path.replace(/:(\w+)/g, "{$1}")}`,
  );
  const named = all(textOf("docs/reference/api.md"), /`((?:GET|POST|PUT|DELETE) \/[^`]+)`/g);
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((route) => !routes.includes(route))).toEqual([]);
});
