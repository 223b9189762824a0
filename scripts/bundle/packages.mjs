// The packages that the program needs on one platform, in the versions of the lock file.
import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { npm } from "../npm.mjs";

/**
 * Types, source maps and the AWS SDK's copies for bundlers. Windows unpacks many small files slowly, and fails on a path
 * of over 260 characters.
 */
const NOT_NEEDED_TO_RUN =
  /\.d\.[cm]?ts$|\.(?:[cm]?[jt]s|css)\.map$|^@(?:aws-sdk|smithy)[\\/][^\\/]+[\\/]dist-(?:es|types)$/;

const remove = (path) => rmSync(path, { recursive: true, force: true });

/** The driver's package holds its sources, and the binaries of every platform. */
function trimSqliteDriver(modules, target) {
  const driver = join(modules, "@photostructure/sqlite");
  remove(join(driver, "src"));
  for (const name of readdirSync(join(driver, "prebuilds")))
    if (name !== target) remove(join(driver, "prebuilds", name));
}

/** npm leaves out an optional package that it cannot fetch, without failing. On Windows libvips is part of sharp's. */
function requireBinaries(modules, target) {
  const binaries = [`@photostructure/sqlite/prebuilds/${target}`, `@img/sharp-${target}`];
  if (!target.startsWith("win32")) binaries.push(`@img/sharp-libvips-${target}`);
  const missing = binaries.filter((path) => !existsSync(join(modules, path)));
  if (missing.length > 0) throw new Error(`Not installed: ${missing.join(", ")}`);
}

export function installPackages(checkout, folder, { os, cpu, libc }) {
  for (const name of ["package.json", "package-lock.json"]) cpSync(join(checkout, name), join(folder, name));
  const forPlatform = [`--os=${os}`, `--cpu=${cpu}`, ...(libc ? [`--libc=${libc}`] : [])];
  npm(["ci", "--omit=dev", "--ignore-scripts", "--no-bin-links", "--prefer-offline", ...forPlatform], folder);
  const modules = join(folder, "node_modules");
  const target = `${os}-${cpu}`;
  trimSqliteDriver(modules, target);
  for (const path of readdirSync(modules, { recursive: true }))
    if (NOT_NEEDED_TO_RUN.test(path)) remove(join(modules, path));
  requireBinaries(modules, target);
}
