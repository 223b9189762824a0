import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A line for each package that is installed in the folder, with the licence that it declares. */
export function licenceNotice(folder) {
  const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
  const installed = Object.entries(packages).filter(([path]) => path && existsSync(join(folder, path, "package.json")));
  const lines = installed.map(([path, { version, license = "see its folder" }]) => {
    return `${path.replace("node_modules/", "")} ${version}: ${license}\n`;
  });
  return lines.join("");
}
