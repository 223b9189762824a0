import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(checkout, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const textOf = (path) => readFileSync(join(checkout, path), "utf8");

const FENCED = /^```(\w*)\n(.*?)^```$/gms;

export const proseOf = (page) => textOf(page).replace(FENCED, "");

/** The code of a page's blocks in one language. */
export const blocksOf = (page, language) =>
  [...textOf(page).matchAll(FENCED)].filter(([, each]) => each === language).map(([, , code]) => code);

/** The lines of a page's `sh` blocks, with those that go on after a backslash joined. */
export const shellLinesOf = (page) => blocksOf(page, "sh").join("").replaceAll("\\\n", "").split("\n");
