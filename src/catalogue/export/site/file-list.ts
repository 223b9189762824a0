// The list, in a static site's folder, of the files that an export wrote. No other file is ever changed or deleted.
import { closeSync, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { renameFileSync } from "../../../store/portable-fs.ts";

export const FILE_LIST = ".fototeca-site";
const HEADER = "# The files that Fototeca wrote here. The next export needs this list; a web host does not.\n";

export interface ListedFile {
  version: string;
  bytes: number;
}

const UNFINISHED: ListedFile = { version: "unfinished", bytes: 0 };

const lineFor = (path: string, { version, bytes }: ListedFile) => `${version}\t${bytes}\t${path}\n`;

/** The list may have been edited, and must not lead out of the folder. */
const staysInFolder = (path: string) => path.split("/").every((name) => !/^\.{0,2}$|[\\:]/.test(name));

function parse(text: string): Map<string, ListedFile> {
  const files = new Map<string, ListedFile>();
  // What follows the last line break was cut off.
  for (const line of text.split(/\r?\n/).slice(0, -1)) {
    const [version = "", bytes, path = ""] = line.split("\t");
    if (staysInFolder(path)) files.set(path, { version, bytes: Number(bytes) });
  }
  return files;
}

/** A file is listed before it is written, so that the next run knows it whatever ends this one. A later line wins. */
export class FileList {
  readonly files: Map<string, ListedFile>;
  private readonly path: string;
  private readonly descriptor: number;

  constructor(folder: string) {
    this.path = join(folder, FILE_LIST);
    writeFileSync(this.path, "", { flag: "a" });
    this.files = parse(readFileSync(this.path, "utf8"));
    this.save();
    this.descriptor = openSync(this.path, "a");
  }

  begin(path: string): void {
    writeSync(this.descriptor, lineFor(path, UNFINISHED));
    this.files.set(path, UNFINISHED);
  }

  /** Only a file that is costly to make again is noted on disk at once. */
  finish(path: string, file: ListedFile, isCostly: boolean): void {
    if (isCostly) writeSync(this.descriptor, lineFor(path, file));
    this.files.set(path, file);
  }

  close(): void {
    closeSync(this.descriptor);
    this.save();
  }

  /** With one line for each file, and untouched if it is so already. */
  private save(): void {
    const text = HEADER + [...this.files].map(([path, file]) => lineFor(path, file)).join("");
    if (text === readFileSync(this.path, "utf8")) return;
    writeFileSync(`${this.path}.part`, text);
    renameFileSync(`${this.path}.part`, this.path);
  }
}
