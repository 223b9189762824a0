import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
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

/** The server sends these in place of a file, to a browser that takes them. */
const compressedFiles = {
  name: "compressed-files",
  writeBundle({ dir }, bundle) {
    for (const name of Object.keys(bundle).filter((each) => /\.(js|css|json)$/.test(each))) {
      const path = join(dir, name);
      const content = readFileSync(path);
      writeFileSync(`${path}.br`, brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }));
      writeFileSync(`${path}.gz`, gzipSync(content, { level: 9 }));
    }
  },
};

export default defineConfig({
  root: import.meta.dirname,
  // The server may stand under any sub-path, so the styles name their fonts relatively.
  base: "./",
  logLevel: "warn",
  plugins: [languageFiles, compressedFiles],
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
        chunkFileNames: "parts/[name]-[hash].js",
        // A group takes in all that it imports. Without them, what screens share would be cut into a hundred files.
        codeSplitting: {
          groups: [
            { name: "start", tags: ["$initial"], priority: 1 },
            { name: "shell", test: /app-shell\.tsx$/ },
          ],
        },
        assetFileNames: ({ names }) => (names[0].endsWith(".css") ? "workbench.css" : "[name][extname]"),
      },
      checks: { pluginTimings: false },
      onwarn: (warning, warn) => warning.code === "MODULE_LEVEL_DIRECTIVE" || warn(warning),
    },
  },
});
