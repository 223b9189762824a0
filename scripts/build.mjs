// Compiles src/ into dist/ and copies the files that are served as they are.
import { execSync } from "node:child_process";
import { chmodSync, cpSync, existsSync } from "node:fs";

execSync("tsc -p .", { stdio: "inherit" });
cpSync("src", "dist", { recursive: true, filter: (path) => !/\.tsx?$/.test(path) });
if (existsSync("dist/cli/main.js")) chmodSync("dist/cli/main.js", 0o755);
