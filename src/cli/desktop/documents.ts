// Where a desktop user's catalogue is kept: in their documents.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { isAbsolute, join } from "node:path";
import { catalogueExists } from "../../catalogue/catalogue.ts";

const SHELL_FOLDERS_KEY = String.raw`HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders`;

/** The value "Personal" of an exported registry key. One that may name variables is written as UTF-16 bytes. */
export function documentsInRegistry(exported: string, env: NodeJS.ProcessEnv): string | undefined {
  const unfolded = exported.replace(/\\\r?\n\s*/g, "");
  const [, bytes, quoted] = /^"Personal"=(?:hex\(2\):([\da-f,]+)|"(.*)")/im.exec(unfolded) ?? [];
  const written = bytes
    ? Buffer.from(bytes.replaceAll(",", ""), "hex").toString("utf16le").replace(/\0+$/, "")
    : quoted?.replace(/\\(.)/g, "$1");
  return written?.replace(/%(\w+)%/g, (variable, name) => env[name] ?? variable);
}

/** OneDrive and administrators move the folder. `reg query` would print accents in the console's code page. */
function windowsDocuments(): string | undefined {
  const folder = mkdtempSync(join(tmpdir(), "fototeca-"));
  try {
    const file = join(folder, "folders.reg");
    execFileSync("reg.exe", ["export", SHELL_FOLDERS_KEY, file], { stdio: "ignore" });
    return documentsInRegistry(readFileSync(file, "utf16le"), process.env);
  } catch {
    // A policy may forbid the registry's tools.
    return undefined;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** On Linux the folder has a name in the user's language. */
function xdgDocuments(): string | undefined {
  const file = join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "user-dirs.dirs");
  if (!existsSync(file)) return undefined;
  const written = /^XDG_DOCUMENTS_DIR="(.*)"/m.exec(readFileSync(file, "utf8"))?.[1];
  return written?.replace(/\\(.)/g, "$1").replace(/^\$HOME/, () => homedir());
}

/** The likeliest first. */
function documentsFolders(): string[] {
  const { OneDrive } = process.env;
  const configured = process.platform === "win32" ? windowsDocuments() : xdgDocuments();
  const folders = [configured, join(homedir(), "Documents"), OneDrive && join(OneDrive, "Documents"), homedir()];
  return folders.filter((folder) => folder !== undefined).filter((folder) => isAbsolute(folder) && existsSync(folder));
}

/** A catalogue that exists goes first, so that it is still found after the documents have been given another place. */
export function catalogueInDocuments(): string {
  const places = documentsFolders().map((folder) => join(folder, "Fototeca catalogue"));
  return places.find((place) => catalogueExists(place)) ?? places[0] ?? "./catalogue";
}
