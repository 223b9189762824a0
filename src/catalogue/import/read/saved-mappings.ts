// Each import of a table saves its mapping, so that people can edit it and a later import can follow it.

import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fitMappingToHeaders, type Mapping } from "../../../formats/table/mapping/mapping.ts";
import { compareNaturally } from "../../../model/search/fold.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { readMapping, serialiseMapping } from "./mapping-file.ts";

/** The folder also holds a copy of each corrected mapping, of any institute. */
const CORRECTED_COPY = /^corrected-[0-9a-f]{16}\.json$/;

const readIfPresent = (path: string) => readFile(path, "utf8").catch(() => undefined);

/** The mappings that one institute's imports have saved in the catalogue's folder. */
export class SavedMappings {
  private constructor(
    private readonly folder: string,
    private readonly institute: string,
    private readonly otherInstitutes: readonly string[],
  ) {}

  static async of({ folder, store }: Catalogue, institute: string): Promise<SavedMappings> {
    const ids = (await recordsBy(store.db, "kind", ["institute"])).map(({ id }) => id);
    return new SavedMappings(
      join(folder, "mappings"),
      institute,
      ids.filter((id) => id !== institute),
    );
  }

  /** Whether the first import of a file of this name had this mapping. */
  async wasFirst(source: string, mapping: Mapping): Promise<boolean> {
    const first =
      (await readIfPresent(this.pathOf(source, 1))) ?? (await readIfPresent(join(this.folder, `${source}.json`)));
    return first === serialiseMapping(mapping);
  }

  /** Gives the file's path. An earlier one that differs may have been edited, and is left alone. */
  async save(source: string, mapping: Mapping): Promise<string> {
    await mkdir(this.folder, { recursive: true });
    for (let version = 1; ; version++) {
      const path = this.pathOf(source, version);
      const earlier = await readIfPresent(path);
      if (earlier === undefined) await writeFile(path, serialiseMapping(mapping));
      if (earlier === undefined || earlier === serialiseMapping(mapping)) return path;
    }
  }

  /**
   * Those for exactly these headers, a file's first version first. One that names no institute is from before the
   * catalogue was shared, so it comes before those that do. One that was edited into nonsense is left out.
   */
  async forHeaders(headers: readonly string[]): Promise<Mapping[]> {
    const all = await readdir(this.folder).catch((): string[] => []);
    const isOwn = (name: string) => Number(name.includes(this.institute));
    const names = all
      .filter((name) => !CORRECTED_COPY.test(name) && !this.otherInstitutes.some((id) => name.includes(id)))
      .sort((a, b) => isOwn(a) - isOwn(b) || a.length - b.length || compareNaturally(a, b));
    const found: Mapping[] = [];
    for (const name of names) {
      const mapping = await readMapping(join(this.folder, name)).catch(() => undefined);
      const fit = mapping && fitMappingToHeaders(mapping, headers);
      if (fit && fit.absent.length + fit.unnamed.length === 0) found.push(fit.mapping);
    }
    return found;
  }

  /** In a catalogue of several institutes, the name says whose it is. */
  private pathOf(source: string, version: number): string {
    const owner = this.otherInstitutes.length > 0 ? `.${this.institute}` : "";
    return join(this.folder, `${source}${owner}${version > 1 ? `.${version}` : ""}.json`);
  }
}
