// A profile may be for one process alone, as Daguerreobase is. Its tables then have no column for it.
import type { Document } from "../../../model/elements/by-kind.ts";
import { defaultsFor } from "../../../model/profiles/form.ts";
import type { Change } from "../../../model/records/record.ts";
import { recordById } from "../../../store/records.ts";
import { getProfile, getProfileForRecord } from "../../profiles/profiles.ts";
import type { SourceContext } from "../source-context.ts";
import { embeddedDigest } from "./three-way-merge.ts";

export class UsualProcess {
  private readonly byCollection = new Map<string, Document<"photograph">["process"]>();

  constructor(private readonly run: SourceContext) {}

  /** Only for a new photograph whose row says nothing of its technique. A later file may replace the process. */
  async giveTo(photograph: Change | undefined, collection: string): Promise<void> {
    if (photograph?.kind !== "photograph" || photograph.revision > 0) return;
    const { document, origin } = photograph;
    if (document.process || document.technique) return;
    if (!this.byCollection.has(collection)) this.byCollection.set(collection, await this.processIn(collection));
    const process = this.byCollection.get(collection);
    if (!process || !origin) return;
    document.process = process;
    origin.digests.process = embeddedDigest(process);
  }

  private async processIn(collection: string) {
    const { catalogue, db, containers, options } = this.run;
    const profile = (await recordById(db, collection))
      ? await getProfileForRecord(catalogue, collection)
      : await getProfile(catalogue, options.profile ?? "sepiades", containers.instituteId);
    return defaultsFor(profile, "photograph").process;
  }
}
