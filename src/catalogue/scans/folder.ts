// Which scan of a folder belongs to which row.
import { readdir, realpath, stat } from "node:fs/promises";
import { join, sep } from "node:path";
import { withoutClutter } from "../../model/clutter.ts";
import { addToMultimap } from "../../model/multimap.ts";
import { normaliseForMatching } from "../../model/records/lookup-keys.ts";
import { compareNaturally } from "../../model/search/fold.ts";
import { Refusal } from "../../problems/refusal.ts";

export interface Listing {
  /** Paths below the folder, with "/", in natural order. */
  files: string[];
  /** One for each subfolder that could not be read. */
  warnings: string[];
}

/** Clutter is passed over, and so is a link that leads out of the folder. */
export async function listFolder(folder: string): Promise<Listing> {
  const root = await realpath(folder).catch(() => undefined);
  if (!root || !(await stat(root)).isDirectory()) throw new Refusal(`${folder} is not a folder.`);
  const isFileInside = async (path: string) => {
    const real = await realpath(path).catch(() => "");
    return real.startsWith(root + sep) && (await stat(real)).isFile();
  };
  const { files, warnings }: Listing = { files: [], warnings: [] };
  const folders = [""];
  for (const below of folders) {
    const entries = await readdir(join(root, below), { withFileTypes: true }).catch((error) => {
      if (below === "") throw new Refusal(`The folder ${folder} cannot be read (${error.code}).`);
      warnings.push(`the subfolder ${below.slice(0, -1)} cannot be read (${error.code}); its files are left out`);
      return [];
    });
    const wanted = new Set(withoutClutter(entries.map(({ name }) => below + name)));
    for (const entry of entries) {
      const path = below + entry.name;
      if (!wanted.has(path)) continue;
      if (entry.isDirectory()) folders.push(`${path}/`);
      else if (entry.isFile() || (await isFileInside(join(root, path)))) files.push(path);
    }
  }
  return { files: files.sort(compareNaturally), warnings };
}

export const listFiles = async (folder: string) => (await listFolder(folder)).files;

const baseNameOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);
const stemOf = (path: string) => baseNameOf(path).replace(/\.[a-z]\w{1,4}$/i, "");
/** A code with one of these is looked for with any punctuation: P/10 as P_10 or P-10. Other codes only as a last resort. */
const ILLEGAL_IN_FILE_NAMES = /[/\\:*?"<>|]/;
const normalisePunctuation = (text: string) => text.replace(/[^\p{L}\p{N}]+/gu, "-");

/** The name, then each shorter beginning of it that does not end within a word or number. */
function prefixesOf(name: string): string[] {
  const ends = [...name.matchAll(/[^\p{L}\p{N}]/gu)].map((match) => match.index);
  return [name, ...ends.reverse().map((end) => name.slice(0, end))];
}

export class ScanFolder {
  private readonly byName = new Map<string, string[]>();
  private readonly byStem = new Map<string, string[]>();
  private readonly byRow = new Map<string, string[]>();
  private readonly usedFiles = new Set<string>();

  constructor(
    readonly path: string,
    private readonly files: readonly string[],
    readonly warnings: readonly string[] = [],
  ) {
    for (const file of files) {
      addToMultimap(this.byName, normaliseForMatching(baseNameOf(file)), file);
      addToMultimap(this.byStem, normaliseForMatching(stemOf(file)), file);
    }
  }

  /** What a cell of the file column names. Only the folder's own listing is consulted, so no cell reaches outside it. */
  filesNamedBy(cell: string): { files: string[]; problem?: string } {
    const wanted = normaliseForMatching(cell.replaceAll("\\", "/"));
    if (wanted.split("/").includes("..")) return { files: [], problem: `"${cell}" leads out of the images folder` };
    const name = baseNameOf(wanted);
    const sameName = this.byName.get(name) ?? [];
    const onPath = sameName.filter((file) => `/${wanted}`.endsWith(`/${normaliseForMatching(file)}`));
    const exact = onPath.filter((file) => file === cell);
    const [best] = (exact.length > 0 ? exact : onPath).sort((a, b) => b.length - a.length);
    if (best) return { files: [best] };
    if (sameName.length > 1)
      return { files: [], problem: `"${cell}" could be ${sameName.slice(0, 3).join(" or ")}; give its folder too` };
    const files = sameName.length > 0 ? sameName : (this.byStem.get(name) ?? []);
    return files.length > 0 ? { files } : { files, problem: `"${cell}" is not in the images folder` };
  }

  /** Gives each file that no cell names to the row with the longest code that its name begins with. */
  assignToRows(codes: Iterable<[code: string, row: string]>, namedFiles: Iterable<string>): void {
    const explicitlyNamed = new Set([...namedFiles].flatMap((cell) => this.filesNamedBy(cell).files));
    const rows = new Map<string, string[]>();
    for (const [code, row] of codes) {
      const form = normaliseForMatching(code);
      addToMultimap(
        rows,
        ILLEGAL_IN_FILE_NAMES.test(form) ? `unfit ${normalisePunctuation(form)}` : `exact ${form}`,
        row,
      );
      addToMultimap(rows, `loose ${normalisePunctuation(form)}`, row);
    }
    const matchExactly = (prefix: string) =>
      rows.get(`exact ${prefix}`) ?? rows.get(`unfit ${normalisePunctuation(prefix)}`);
    const matchLoosely = (prefix: string) => rows.get(`loose ${normalisePunctuation(prefix)}`);
    for (const file of this.files.filter((each) => !explicitlyNamed.has(each))) {
      const prefixes = prefixesOf(normaliseForMatching(baseNameOf(file)));
      const [row, secondRow] = [...prefixes.map(matchExactly), ...prefixes.map(matchLoosely)].find(Boolean) ?? [];
      if (row && !secondRow) addToMultimap(this.byRow, row, file);
    }
  }

  filesOfRow(row: string): string[] {
    return this.byRow.get(row) ?? [];
  }

  markUsed(file: string): void {
    this.usedFiles.add(file);
  }

  unusedFiles(): string[] {
    return this.files.filter((file) => !this.usedFiles.has(file));
  }
}
