// Installs the dependencies unless they are there and current, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const packagesOf = (lockFile) => (existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {});

const installed = packagesOf("node_modules/.package-lock.json");
const current = Object.entries(packagesOf("package-lock.json")).every(
  ([path, wanted]) => path === "" || wanted.optional || installed[path]?.version === wanted.version,
);

if (!current) {
  console.error("Installing dependencies.");
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, "ci", "--include=dev"], {
    stdio: "inherit",
  });
  process.exit(status ?? 1);
}
