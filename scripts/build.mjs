// Builds dist/: src/ compiled file by file, the files that are served as they are, the workbench, and the command line.
import { execSync } from "node:child_process";
import { chmodSync, cpSync, rmSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { build } from "vite";

const LICENCES = { fileName: "third-party-licences.md" };

/** A bundled module finds stylesheets, child processes and the like from where its compiled twin lies. */
const twinLocations = {
  name: "twin-locations",
  transform(code, id) {
    if (!code.includes("import.meta") || !resolve(id).startsWith(resolve("src") + sep)) return;
    const twin = resolve("dist", relative("src", id)).replace(/\.tsx?$/, ".js");
    const from = (path) => JSON.stringify(`./${relative("dist/cli", path).split(sep).join("/")}`);
    return code
      .replaceAll("import.meta.url", `new URL(${from(twin)}, import.meta.url).href`)
      .replaceAll("import.meta.dirname", `(import.meta.dirname + "/" + ${from(dirname(twin))})`)
      .replaceAll("import.meta.filename", `(import.meta.dirname + "/" + ${from(twin)})`);
  },
};

rmSync("dist", { recursive: true, force: true });
execSync("tsc -p .", { stdio: "inherit" });
cpSync("src", "dist", { recursive: true, filter: (path) => !/\.tsx?$/.test(path) });
await build({ configFile: "web/vite.config.mjs", configLoader: "native", build: { license: LICENCES } });

// Node takes longer to load a thousand small modules than most commands take to run, so the command line is bundled.
await build({
  configFile: false,
  logLevel: "warn",
  plugins: [twinLocations],
  ssr: { noExternal: ["commander", "kysely", "zod"] },
  build: {
    ssr: "src/cli/main.ts",
    outDir: "dist/cli",
    target: "node20",
    license: LICENCES,
    rolldownOptions: {
      output: { chunkFileNames: "[name]-[hash].js", topLevelVar: false },
      checks: { pluginTimings: false },
    },
  },
});
chmodSync("dist/cli/main.js", 0o755);
