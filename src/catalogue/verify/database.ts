import { restrictionEndDate } from "../../model/gate/restrictions.ts";
import { validateDocument } from "../../model/records/validate.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { findInconsistencies, scanAllRecords } from "../../store/consistency.ts";
import { engineOf } from "../../store/engine.ts";
import { isSha256 } from "../../store/files.ts";
import type { Db } from "../../store/tables.ts";
import type { VerifyFault } from "./report.ts";

/** An original that records refer to, counting records in the bin. */
export interface ExpectedOriginal {
  sha256: string;
  name: string;
  records: string[];
  /** The pages, from 1, that have a preview. */
  shownPages: Set<number>;
  /** Whether a record has it without a preview, or as a TIFF that may have further pages. */
  mayShowMore: boolean;
}

/** Checks the database, and gathers the originals that it names. A damaged file is not read any further. */
export async function checkDatabase(db: Db) {
  const findings = await engineOf(db).checkIntegrity(db);
  const faults = findings.map(
    (finding): VerifyFault => ({
      kind: "database",
      records: [],
      path: "catalogue.sqlite",
      ...problem("verify-database-damaged", { finding }),
      repaired: false,
    }),
  );
  const expected = new Map<string, ExpectedOriginal>();
  let records = 0;
  if (faults.length > 0) return { faults, expected, records };

  const addFault = (id: string, fault: Problem) =>
    faults.push({ kind: "record", records: [id], path: null, ...fault, repaired: false });
  function expectOriginal(id: string, { sha256, name = id }: { sha256?: string; name?: string }) {
    if (sha256 === undefined) return undefined;
    if (!isSha256(sha256)) {
      addFault(id, problem("verify-record-checksum-malformed", { id, sha256 }));
      return undefined;
    }
    const original: ExpectedOriginal = expected.get(sha256) ?? {
      sha256,
      name,
      records: [],
      shownPages: new Set(),
      mayShowMore: false,
    };
    original.records.push(id);
    expected.set(sha256, original);
    return original;
  }
  for (const { id, fault } of await findInconsistencies(db))
    addFault(id, problem("verify-record-inconsistent", { id, fault }));
  for await (const { id, hiddenUntil, importKey, read } of scanAllRecords(db)) {
    records++;
    try {
      const record = read();
      validateDocument(record.kind, record.document);
      const restrictionMatches = hiddenUntil === restrictionEndDate(record.document, "hide record");
      const originMatches = importKey === (record.origin?.key ?? null);
      if (!restrictionMatches || !originMatches) addFault(id, problem("verify-record-columns-stale", { id }));

      if (record.kind !== "digital-file") continue;
      const { stored = {}, earlierScans = [] } = record.document;
      for (const earlier of earlierScans) expectOriginal(id, earlier);
      const original = expectOriginal(id, stored);
      if (!original) continue;
      if (stored.colour !== undefined) original.shownPages.add(stored.page ?? 1);
      original.mayShowMore ||= !stored.page && (!stored.colour || stored.mediaType === "image/tiff");
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof SyntaxError)) throw error;
      const cause = error instanceof Refusal ? error.problem : error.message;
      addFault(id, problem("verify-record-invalid", { id, cause }));
    }
  }
  return { faults, expected, records };
}
