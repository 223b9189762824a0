// What the revisions of the records to be erased hold, as far as it may have been copied elsewhere.
import { linksOf } from "../../model/elements/walk.ts";
import { authorityNamesOf } from "../../model/records/lookup-keys.ts";
import type { Revision } from "../../model/records/record.ts";
import { codeOf } from "../../model/records/summary.ts";
import { chunksOf } from "../../store/chunks.ts";
import { isSha256, pageChecksum } from "../../store/files.ts";
import { revisionsOf } from "../../store/history.ts";
import type { StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";

export interface Original {
  name: string;
  /** What the derivatives and fingerprint of each page are stored under. */
  pageChecksums: Set<string>;
}

export interface Contents {
  revisions: number;
  /** The batches that wrote any of the records. */
  batches: Set<string>;
  /** Every title, name, code and file name that they have had. */
  labels: Set<string>;
  /** By checksum. */
  originals: Map<string, Original>;
  /** The ids that any of the revisions links to. */
  linked: Set<string>;
  wasApproved: boolean;
}

function addOriginals({ document }: Revision & { kind: "digital-file" }, { originals, labels }: Contents): void {
  const { stored = {}, earlierScans = [] } = document;
  for (const scan of [stored, ...earlierScans]) {
    const { sha256 = "", name = "" } = scan;
    if (!isSha256(sha256)) continue;
    const original = originals.get(sha256) ?? { name, pageChecksums: new Set([sha256]) };
    if (scan === stored) original.pageChecksums.add(pageChecksum(sha256, stored.page));
    originals.set(sha256, original);
    labels.add(name);
  }
}

export async function readContents(db: Db, records: readonly StoredRecord[]): Promise<Contents> {
  const contents: Contents = {
    revisions: 0,
    batches: new Set(),
    labels: new Set(),
    originals: new Map(),
    linked: new Set(),
    wasApproved: false,
  };
  for (const numbers of chunksOf(records.map(({ n }) => n))) {
    for (const revision of await revisionsOf(db, numbers)) {
      contents.revisions++;
      contents.batches.add(revision.batch);
      contents.wasApproved ||= revision.approved;
      const { preferred, other } = authorityNamesOf(revision);
      for (const label of [...preferred, ...other, codeOf(revision) ?? ""]) contents.labels.add(label);
      for (const { value } of linksOf(revision.kind, revision.document)) contents.linked.add(value);
      if (revision.kind === "digital-file") addOriginals(revision, contents);
    }
  }
  contents.labels.delete("");
  return contents;
}
