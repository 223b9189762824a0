// Takes in an import's files, and tells which of them describe the pictures.
import { existsSync, mkdirSync, renameSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { importLimits } from "../../model/api/imports.ts";
import { Refusal } from "../../model/refusal.ts";
import { filesIn } from "../scans/folder.ts";
import { isNamedAsImage } from "../scans/ingest.ts";
import { withinLimit } from "../scans/uploads.ts";
import type { Staff } from "../staff/staff.ts";
import type { Intakes } from "./intakes.ts";
import { editable, UNCHECKED } from "./tasks.ts";

/** Windows reads a colon as a drive or a stream, drops a final dot or space, and has names that are devices. */
const UNFIT = process.platform === "win32" ? /[\p{Cc}:*?"<>|]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu : /\p{Cc}/u;

function partsOf(name: string): string[] {
  const parts = name.normalize("NFC").split(/[/\\]/);
  if (parts.some((part) => /^\.{0,2}$/.test(part) || UNFIT.test(part) || Buffer.byteLength(part) > 255)) {
    throw new Refusal(`${JSON.stringify(name)} cannot be the name of a file within the upload. Rename it.`);
  }
  return parts;
}

const causes: Record<string, string> = {
  ENOSPC: "the server's disk is full",
  EEXIST: "a file and a folder would have the same name",
  EISDIR: "a file and a folder would have the same name",
  ENOTDIR: "a file and a folder would have the same name",
  ENAMETOOLONG: "its folders are nested too deeply",
  ECONNRESET: "the connection broke",
};

/** A file appears whole or not at all, in place of any with its name. */
export async function addFile(
  intakes: Intakes,
  staff: Staff,
  { id, name }: { id: string; name: string },
  stream: AsyncIterable<Uint8Array>,
  limits = importLimits,
) {
  const target = join(intakes.filesOf(id), ...partsOf(name));
  const { files, bytes } = editable(intakes.require(staff, id));
  if (files >= limits.files) throw new Refusal(`${name} was not added: an import takes ${limits.files} files at most.`);
  try {
    return await staff.catalogue.store.files.work.use(async (folder) => {
      const part = join(folder, "part");
      await writeFile(part, withinLimit(stream, name, Math.min(limits.fileBytes, limits.bytes - bytes)));
      const now = editable(intakes.require(staff, id));
      const replaced = existsSync(target) ? statSync(target).size : undefined;
      mkdirSync(dirname(target), { recursive: true });
      renameSync(part, target);
      return intakes.update(id, {
        ...UNCHECKED,
        name: now.name && (!describes(name) || describes(now.name)) ? now.name : titleOf(name),
        files: now.files + Number(replaced === undefined),
        bytes: now.bytes + statSync(target).size - (replaced ?? 0),
      });
    });
  } catch (error) {
    const cause = error instanceof Error && "code" in error && causes[String(error.code)];
    throw cause ? new Refusal(`${name} was not added: ${cause}.`) : error;
  }
}

const titleOf = (name: string) => partsOf(name).at(describes(name) ? -1 : 0) ?? name;

/** The likeliest first. The last few are not read, but their refusal says how to save them. */
const DESCRIBING = "xlsx csv tsv tab xlsm xml mrc marc mrk ttl rdf nt skos owl xls ods numbers txt dat".split(" ");
const rankOf = (name: string) => DESCRIBING.indexOf(extname(name).slice(1).toLowerCase());
const describes = (name: string) => rankOf(name) >= 0;

export interface Contents {
  /** Where the scans are: the one folder that was dropped, or else all that was. */
  folder: string;
  candidates: string[];
  /** The file that is read, and others like it. Absent for scans alone. */
  chosen?: { name: string; path: string; alike: string[] };
  scans: number;
}

export async function contentsOf(root: string, wanted: string | undefined): Promise<Contents> {
  const files = await filesIn(root);
  const hasImages = files.some(isNamedAsImage);
  const candidates = files.filter((file) => describes(file) || (files.length === 1 && !isNamedAsImage(file)));
  // A loose file comes before one in a folder, which it is likely to correct.
  candidates.sort((a, b) => rankOf(a) - rankOf(b) || a.split("/").length - b.split("/").length);
  if (wanted && !candidates.includes(wanted)) throw new Refusal(`${wanted} is not among the files of this import.`);
  // Among scans, a text file is more likely a note than a table.
  const name = wanted ?? candidates.find((file) => !(hasImages && /\.(txt|dat)$/i.test(file)));
  const scans = files.filter((file) => !describes(file) && file !== name);
  const [top, other] = new Set(scans.map((file) => (file.includes("/") ? file.slice(0, file.indexOf("/")) : "")));
  const alike = candidates.filter((file) => name && extname(file) === extname(name)).map((file) => join(root, file));
  return {
    folder: join(root, other === undefined ? (top ?? "") : ""),
    candidates,
    chosen: name ? { name, path: join(root, name), alike } : undefined,
    scans: scans.length,
  };
}
