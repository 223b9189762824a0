// Finds or makes the institute, collections and groupings that rows go into.
import type { Level } from "../../formats/incoming.ts";
import { codeLookup, matchingForm } from "../../model/records/lookup.ts";
import { codeOf, type Described, titleOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal } from "../../model/refusal.ts";
import { childrenOfKind, recordsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { imported } from "./origin.ts";

export interface Place {
  id: string;
  kind: Level;
  /** The id of the collection that it is, or is in. */
  collection: string;
}

export interface PlaceOptions {
  /** The id or name of the institute that holds the material. */
  institute?: string;
  profile?: string;
  approve?: boolean;
}

export const holdsItems = ({ kind }: Change) => kind === "institute" || kind === "collection" || kind === "grouping";

const titleKey = (title: string) => `title:${matchingForm(title)}`;

/** By title, by code, and by the title under which an import made it. */
function byKeys(records: readonly Change[]): Map<string, string> {
  const live = records.filter((record) => !record.removed).reverse();
  const keyed = (keyOf: (record: Change) => string | undefined) =>
    live.flatMap((record): [string, string][] => {
      const key = keyOf(record);
      return key ? [[key, record.id]] : [];
    });
  const asTitle = (text: string | undefined) => text && titleKey(text);
  return new Map([
    ...keyed((record) => asTitle(codeOf(record))),
    ...keyed((record) => record.origin?.key),
    ...keyed((record) => asTitle(titleOf(record))),
  ]);
}

export class Places {
  /** Records made since the last step was written. */
  readonly unwritten: Change[] = [];
  /** In a dry run: the institute, collections and groupings that would have been written by now. */
  readonly pretended: Change[] = [];
  private readonly children = new Map<string, Map<string, string>>();
  private instituteToWrite: Change | undefined;

  private constructor(
    private readonly db: Db,
    private readonly batch: string,
    private readonly options: PlaceOptions,
    readonly instituteId: string,
  ) {}

  /** An institute is only a name, and every collection needs one, so one that an import makes is approved. */
  static async in(db: Db, batch: string, options: PlaceOptions, namedByFile: string | undefined): Promise<Places> {
    const institutes = (await recordsBy(db, "kind", ["institute"])).filter((record) => !record.removed);
    const name = options.institute ?? namedByFile;
    const named = institutes.find(
      (record) => record.id === name || (name && titleKey(titleOf(record) ?? "") === titleKey(name)),
    );
    const nameless = institutes.find((record) => !titleOf(record));
    if (!named && !options.institute && institutes.length > 1) {
      throw new Refusal("The catalogue holds several institutes. Say with --institute whose material this is.");
    }
    const existing = named ?? nameless ?? (options.institute ? undefined : institutes[0]);
    const institute = existing ?? imported({ kind: "institute", document: { name } }, null, "institute", batch, true);
    const places = new Places(db, batch, options, institute.id);
    if (!existing) places.instituteToWrite = institute;
    else if (existing === nameless && name && existing.kind === "institute") {
      places.instituteToWrite = { ...existing, document: { ...existing.document, name } };
    }
    return places;
  }

  pretend(changes: readonly Change[]): void {
    this.pretended.push(...changes.filter(holdsItems));
  }

  /** The institute's id, for a record that is to stand under it. */
  institute(): string {
    if (this.instituteToWrite) this.unwritten.push(this.instituteToWrite);
    this.instituteToWrite = undefined;
    return this.instituteId;
  }

  async findCollection(title: string): Promise<string | undefined> {
    const collections = await this.childrenOf(this.instituteId, "collection");
    return [...collections.values()].includes(title) ? title : collections.get(titleKey(title));
  }

  async collection(title: string): Promise<Place> {
    const document = { title, profile: this.options.profile };
    const id =
      (await this.findCollection(title)) ??
      (await this.make({ kind: "collection", document }, this.institute(), titleKey(title)));
    return { id, kind: "collection", collection: id };
  }

  /** A grouping that rows name by its title, or by a code that no row has. */
  async grouping(within: Place, document: { title: string } | { code: string }): Promise<Place> {
    const key = "title" in document ? titleKey(document.title) : codeLookup(document.code);
    const id =
      (await this.childrenOf(within.id, "grouping")).get(key) ??
      (await this.make({ kind: "grouping", document }, within.id, key));
    return { id, kind: "grouping", collection: within.collection };
  }

  /** Makes a collection or grouping that has a row of its own known to rows that name it by title. */
  async note(record: Change): Promise<void> {
    if (record.kind !== "collection" && record.kind !== "grouping") return;
    const siblings = await this.childrenOf(record.parent ?? this.instituteId, record.kind);
    for (const [key, id] of byKeys([record])) if (!siblings.has(key)) siblings.set(key, id);
  }

  private async make(record: Described<"collection" | "grouping">, parent: string, key: string): Promise<string> {
    const made = imported(record, parent, key, this.batch, this.options.approve);
    this.unwritten.push(made);
    (await this.childrenOf(parent, record.kind)).set(key, made.id);
    return made.id;
  }

  private async childrenOf(parent: string, kind: "collection" | "grouping"): Promise<Map<string, string>> {
    const known = this.children.get(parent) ?? byKeys(await childrenOfKind(this.db, parent, kind));
    this.children.set(parent, known);
    return known;
  }
}
