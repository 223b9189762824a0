// Each folder beside this file is a language, named by its code. English has none: it stands in the code.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const LANGUAGES_FOLDER = fileURLToPath(new URL(".", import.meta.url));

/** Translations by their English text. */
export type Translations = Readonly<Record<string, string>>;

/** A language's subfolders: the workbench's texts, the problems, declared labels and values, and the site's words. */
export type Part = "workbench" | "problems" | "terms" | "site";

export const translatedLanguages = (root = LANGUAGES_FOLDER) =>
  readdirSync(root)
    .filter((name) => statSync(join(root, name)).isDirectory())
    .sort();

/** The files of one part of a language, by name. */
export function readFiles(language: string, part: Part, root = LANGUAGES_FOLDER): Map<string, Translations> {
  const folder = join(root, language, part);
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".json")) : [];
  return new Map(names.sort().map((name) => [name, JSON.parse(readFileSync(join(folder, name), "utf8"))]));
}
