// Installs the dependencies unless they are there and current, so that `npm start` and `npm test` work on a fresh clone.
import { existsSync, readFileSync } from "node:fs";
import { npm } from "./npm.mjs";

const packagesOf = (lockFile) => (existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {});

const installed = packagesOf("node_modules/.package-lock.json");
const current = Object.entries(packagesOf("package-lock.json")).every(
  ([path, wanted]) => path === "" || wanted.optional || installed[path]?.version === wanted.version,
);

if (!current) {
  console.error("Installing dependencies.");
  // No dependency needs its install script, and the caller builds next.
  npm(["ci", "--include=dev", "--ignore-scripts", "--prefer-offline"]);
}
