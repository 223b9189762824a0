// Finds or makes the institute, collections and groupings that rows go into.

import type { RecordLevel } from "../../../formats/import-source.ts";
import { languageCode } from "../../../model/lists/codes.ts";
import { codeLookupKey, normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import type { Change } from "../../../model/records/record.ts";
import { codeOf, type TypedDocument, titleOf } from "../../../model/records/summary.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { childrenOfKind, recordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import { serviceOf } from "../../owners/service.ts";
import { newImportedRecord } from "../origin.ts";

export interface ImportContainer {
  id: string;
  kind: RecordLevel;
  /** The id of the collection that it is, or is in. */
  collection: string;
}

export interface ContainerOptions {
  /** The id or name of the institute that holds the material. */
  institute?: string;
  profile?: string;
  /** The language that the collection is described in: "de", "deu" or "German". Default: guessed when searching. */
  language?: string;
  approve?: boolean;
}

/** What the options set in a collection that the import makes. Refuses a language that it cannot name. */
export function newCollectionSettings({ profile, language }: ContainerOptions) {
  if (language === undefined) return { profile };
  const descriptionLanguage = languageCode.match(
    language
      .trim()
      .replace(/^(\w\w)[-_]\w+$/, "$1")
      .replace(/^n[bn]$/i, "no"),
  );
  if (!descriptionLanguage) throw new Refusal(problem("import-language-unknown", { language }));
  return { profile, descriptionLanguage };
}

export const isContainer = ({ kind }: Change) => kind === "institute" || kind === "collection" || kind === "grouping";

const titleKey = (title: string) => `title:${normaliseForMatching(title)}`;

/** By title, by code, and by the title under which an import made it. */
function indexByKeys(records: readonly Change[]): Map<string, string> {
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

export class ContainerResolver {
  /** Records made since the last step was written. */
  readonly pending: Change[] = [];

  private readonly children = new Map<string, Map<string, string>>();
  private instituteToWrite: Change | undefined;

  private constructor(
    private readonly db: Db,
    private readonly batch: string,
    private readonly options: ContainerOptions,
    readonly instituteId: string,
  ) {}

  /** An institute is only a name, and every collection needs one, so one that an import makes is approved. */
  static async load(
    db: Db,
    batch: string,
    options: ContainerOptions,
    instituteInFile: string | undefined,
  ): Promise<ContainerResolver> {
    // Registered owners choose their own names, so they are found only by id.
    const institutes = (await recordsBy(db, "kind", ["institute"])).filter(
      (record) => !record.removed && (!serviceOf(record) || record.id === options.institute),
    );
    const name = options.institute ?? instituteInFile;
    const named = institutes.find(
      (record) => record.id === name || (name && titleKey(titleOf(record) ?? "") === titleKey(name)),
    );
    const nameless = institutes.find((record) => !titleOf(record));
    if (!named && !options.institute && institutes.length > 1) {
      throw new Refusal(problem("import-institute-unclear"));
    }
    const existing = named ?? nameless ?? (options.institute ? undefined : institutes[0]);
    const instituteRecord =
      existing ?? newImportedRecord({ kind: "institute", document: { name } }, null, "institute", batch, true);
    const containers = new ContainerResolver(db, batch, options, instituteRecord.id);
    if (!existing) containers.instituteToWrite = instituteRecord;
    else if (existing === nameless && name && name !== existing.id && existing.kind === "institute") {
      containers.instituteToWrite = { ...existing, document: { ...existing.document, name } };
    }
    return containers;
  }

  /** The institute's id, for a record that is to stand under it. */
  ensureInstitute(): string {
    if (this.instituteToWrite) this.pending.push(this.instituteToWrite);
    this.instituteToWrite = undefined;
    return this.instituteId;
  }

  async findCollection(title: string): Promise<string | undefined> {
    const collections = await this.childrenOf(this.instituteId, "collection");
    return [...collections.values()].includes(title) ? title : collections.get(titleKey(title));
  }

  async ensureCollection(title: string): Promise<ImportContainer> {
    const document = { title, ...newCollectionSettings(this.options) };
    const id =
      (await this.findCollection(title)) ??
      (await this.create({ kind: "collection", document }, this.ensureInstitute(), titleKey(title)));
    return { id, kind: "collection", collection: id };
  }

  /** A grouping that rows name by its title, or by a code that no row has. */
  async ensureGrouping(
    within: ImportContainer,
    document: { title: string } | { code: string },
  ): Promise<ImportContainer> {
    const key = "title" in document ? titleKey(document.title) : codeLookupKey(document.code);
    const id =
      (await this.childrenOf(within.id, "grouping")).get(key) ??
      (await this.create({ kind: "grouping", document }, within.id, key));
    return { id, kind: "grouping", collection: within.collection };
  }

  /** Makes a collection or grouping that has a row of its own known to rows that name it by title. */
  async registerContainer(record: Change): Promise<void> {
    if (record.kind !== "collection" && record.kind !== "grouping") return;
    const siblings = await this.childrenOf(record.parent ?? this.instituteId, record.kind);
    for (const [key, id] of indexByKeys([record])) if (!siblings.has(key)) siblings.set(key, id);
  }

  private async create(record: TypedDocument<"collection" | "grouping">, parent: string, key: string): Promise<string> {
    const created = newImportedRecord(record, parent, key, this.batch, this.options.approve);
    this.pending.push(created);
    (await this.childrenOf(parent, record.kind)).set(key, created.id);
    return created.id;
  }

  private async childrenOf(parent: string, kind: "collection" | "grouping"): Promise<Map<string, string>> {
    const known = this.children.get(parent) ?? indexByKeys(await childrenOfKind(this.db, parent, kind));
    this.children.set(parent, known);
    return known;
  }
}
