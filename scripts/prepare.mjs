// Builds unless dist/ is current. npm runs this on every install and pack, and on every `npx fototeca` in a clone.
// With --no-types it leaves out the library's type declarations, which take longer than all the rest.
import { execSync } from "node:child_process";
import { hash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const STAMP = "node_modules/.cache/fototeca-build";

const filesIn = (folder) =>
  existsSync(folder) ? readdirSync(folder, { recursive: true }).map((name) => join(folder, name)) : [];

function fingerprint() {
  const files = ["src", "web", "dist"]
    .flatMap(filesIn)
    .concat("scripts/build.mjs", "tsconfig.json", "package-lock.json");
  const facts = files.filter(existsSync).map((path) => [path, statSync(path).mtimeMs]);
  return hash("sha256", JSON.stringify(facts));
}

function writeStamp() {
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, fingerprint());
}

const isCurrent = existsSync(STAMP) && readFileSync(STAMP, "utf8") === fingerprint();
if (!isCurrent || process.argv.includes("--force")) {
  await import("./build.mjs");
  writeStamp();
}
if (!process.argv.includes("--no-types") && !existsSync("dist/index.d.ts")) {
  execSync("tsc -p . --noCheck --emitDeclarationOnly", { stdio: "inherit" });
  writeStamp();
}
