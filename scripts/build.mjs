// Compiles src/ into dist/, copies the files that are served as they are, and bundles the workbench.
import { execSync } from "node:child_process";
import { chmodSync, cpSync, existsSync } from "node:fs";
import { build } from "vite";

execSync("tsc -p .", { stdio: "inherit" });
cpSync("src", "dist", { recursive: true, filter: (path) => !/\.tsx?$/.test(path) });
if (existsSync("dist/cli/main.js")) chmodSync("dist/cli/main.js", 0o755);
await build({ configFile: "web/vite.config.mjs", configLoader: "native" });
