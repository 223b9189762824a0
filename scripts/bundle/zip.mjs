import { createWriteStream, readdirSync, renameSync, statSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { ZipFile } from "yazl";

/** The zip holds the folder itself. Modes are set here, since Windows has none to copy. */
export async function writeZip(folder, path, { executables, compress }) {
  const zip = new ZipFile();
  zip.on("error", (error) => zip.outputStream.destroy(error));
  const names = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll(sep, "/"));
  for (const name of names.sort()) {
    if (statSync(join(folder, name)).isDirectory()) continue;
    const mode = executables.includes(name) ? 0o100755 : 0o100644;
    zip.addFile(join(folder, name), `${basename(folder)}/${name}`, { mode, compress });
  }
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(`${path}.part`));
  renameSync(`${path}.part`, path);
}
