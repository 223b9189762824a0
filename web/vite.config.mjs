import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vite";

const LANGUAGES_FOLDER = join(import.meta.dirname, "../src/languages");
const translated = readdirSync(LANGUAGES_FOLDER).filter((name) => !name.includes("."));

function readPart(language, part) {
  const folder = join(LANGUAGES_FOLDER, language);
  const files = readdirSync(folder, { recursive: true }).filter(
    (name) => name.startsWith(part) && name.endsWith(".json"),
  );
  return Object.assign({}, ...files.map((name) => JSON.parse(readFileSync(join(folder, name), "utf8"))));
}

/** One file for each language, so that a user loads only theirs. */
const languageFiles = {
  name: "language-files",
  generateBundle() {
    for (const language of translated) {
      const parts = ["workbench", "problems", "terms"].map((part) => [part, readPart(language, part)]);
      const source = JSON.stringify(Object.fromEntries(parts));
      this.emitFile({ type: "asset", fileName: `languages/${language}.json`, source });
    }
  },
};

export default defineConfig({
  root: import.meta.dirname,
  // The server may stand under any sub-path, so the styles name their fonts relatively.
  base: "./",
  logLevel: "warn",
  plugins: [languageFiles],
  define: { LANGUAGES: JSON.stringify(["en", ...translated]) },
  build: {
    outDir: "../dist/web",
    emptyOutDir: false,
    cssCodeSplit: false,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: {
      input: `${import.meta.dirname}/main.tsx`,
      output: {
        entryFileNames: "workbench.js",
        assetFileNames: ({ names }) => (names[0].endsWith(".css") ? "workbench.css" : "[name][extname]"),
      },
      checks: { pluginTimings: false },
      onwarn: (warning, warn) => warning.code === "MODULE_LEVEL_DIRECTIVE" || warn(warning),
    },
  },
});
