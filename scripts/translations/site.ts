// The site's words are nested by name. They are compared as flat lists of paths, such as "sorts.date".
import { readdirSync } from "node:fs";
import { englishByArea } from "../../src/site/words/languages.ts";

const WORDS_FOLDER = new URL("../../src/site/words/", import.meta.url);

// Each file adds its area as it loads.
for (const file of readdirSync(WORDS_FOLDER)) await import(new URL(file, WORDS_FOLDER).href);

const leavesOf = (words, path) =>
  typeof words === "string"
    ? [[path, words]]
    : Object.entries(words).flatMap(([name, inner]) => leavesOf(inner, `${path}.${name}`));

export const wantedOnSite = [...englishByArea].flatMap(([area, words]) =>
  leavesOf(words, area).map(([path, text]) => ({ english: path, text, file: `${area}.json` })),
);

export const flattenSiteFiles = (files) =>
  [...files].map(([file, words]) => [file, Object.fromEntries(leavesOf(words, file.replace(/\.json$/, "")))]);
