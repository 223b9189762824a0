// A profile may be for one process alone, as Daguerreobase is. Its tables then have no column for it.

import type { Document } from "../../../model/elements/by-kind.ts";
import { defaultsFor } from "../../../model/profiles/form.ts";
import type { Change } from "../../../model/records/record.ts";
import { recordById } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { getProfile, getProfileForRecord } from "../../profiles/profiles.ts";
import { embeddedDigest } from "./three-way-merge.ts";

export class DefaultProcess {
  private readonly byCollection = new Map<string, Document<"photograph">["process"]>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly institute: string,
    private readonly profileOfNewCollections = "sepiades",
  ) {}

  /** Only for a new photograph whose row says nothing of its technique. A later file may replace the process. */
  async applyTo(photograph: Change | undefined, collection: string): Promise<void> {
    if (photograph?.kind !== "photograph" || photograph.revision > 0) return;
    const { document, origin } = photograph;
    if (document.process || document.technique) return;
    if (!this.byCollection.has(collection)) this.byCollection.set(collection, await this.processIn(collection));
    const process = this.byCollection.get(collection);
    if (!process || !origin) return;
    photograph.document = { ...document, process };
    origin.digests.process = embeddedDigest(process);
  }

  private async processIn(collection: string) {
    const { catalogue } = this;
    const profile = (await recordById(catalogue.store.db, collection))
      ? await getProfileForRecord(catalogue, collection)
      : await getProfile(catalogue, this.profileOfNewCollections, this.institute);
    return defaultsFor(profile, "photograph").process;
  }
}
