// The members that a collection only names by address. They are downloaded once, and only if the user has asked.
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { openTextFile, type TextFile } from "../common/text-file.ts";
import type { FetchDocument } from "../table/read/table.ts";
import { type IiifResource, iiifResources } from "./read.ts";

/** The documents are held in memory, since a table is read several times. */
const FOLLOW_LIMITS = { documents: 20_000, bytes: 512 * 2 ** 20 };

type Reference = Pick<IiifResource, "id" | "parent" | "isPage">;
type LinkedDocument = { file: TextFile; reference?: Reference };

export class LinkedDocuments {
  private readonly documents: LinkedDocument[];
  private readonly failures: Problem[] = [];
  private readonly unfollowed = new Set<string>();
  private readonly seen = new Set<string>();
  private wantedCount = 0;
  private bytes = 0;

  private constructor(file: TextFile) {
    this.documents = [{ file }];
  }

  static async open(file: TextFile, fetchDocument?: FetchDocument): Promise<LinkedDocuments> {
    const linked = new LinkedDocuments(file);
    // The list grows while it is gone through.
    for (const document of linked.documents) {
      for (const reference of await linked.referencesIn(document)) {
        if (fetchDocument && linked.hasRoom) await linked.follow(reference, fetchDocument);
        else linked.unfollowed.add(reference.id);
      }
    }
    return linked;
  }

  get notes(): Problem[] {
    const [first] = this.unfollowed;
    if (first === undefined) return this.failures;
    const params = { count: this.unfollowed.size, first };
    return [
      ...this.failures,
      problem(this.hasRoom ? "iiif-references-not-followed" : "iiif-too-many-references", params),
    ];
  }

  async *described(): AsyncGenerator<IiifResource> {
    for (const { file, reference } of this.documents)
      for await (const resource of iiifResources(file, reference)) if (!resource.isReference) yield resource;
  }

  private get hasRoom(): boolean {
    return this.documents.length <= FOLLOW_LIMITS.documents && this.bytes < FOLLOW_LIMITS.bytes;
  }

  /** Each address once, so that collections that name each other come to an end. */
  private async referencesIn({ file, reference }: LinkedDocument): Promise<Reference[]> {
    const references = new Map<string, Reference>();
    for await (const { id, parent, isPage, isReference } of iiifResources(file, reference)) {
      if (!isReference) this.seen.add(id);
      else if (!references.has(id)) references.set(id, { id, parent, isPage });
    }
    const unseen = [...references.values()].filter(({ id }) => !this.seen.has(id));
    for (const { id } of unseen) this.seen.add(id);
    this.wantedCount += unseen.length;
    return unseen;
  }

  private async follow(reference: Reference, fetchDocument: FetchDocument): Promise<void> {
    const address = reference.id;
    try {
      const bytes = await fetchDocument(address, this.wantedCount);
      const file = await openTextFile({ name: address, open: () => [bytes] });
      // Read to its end now, so that a broken one costs only itself.
      let count = 0;
      for await (const _ of iiifResources(file)) count++;
      if (count === 0) throw new Refusal(problem("iiif-without-manifest", { file: "the reply" }));
      this.bytes += bytes.length;
      this.documents.push({ file, reference });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.failures.push(problem("iiif-member-not-imported", { address, cause: error.problem }));
    }
  }
}
