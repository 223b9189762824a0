import { liftsOn } from "../../model/gate/restrictions.ts";
import { validDocument } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";
import { everyRecord, inconsistencies } from "../../store/consistency.ts";
import { engineOf } from "../../store/engine.ts";
import { isSha256 } from "../../store/files.ts";
import type { Db } from "../../store/tables.ts";
import type { Fault } from "./report.ts";

/** An original that records name, those in the bin too. */
export interface Expected {
  sha256: string;
  name: string;
  records: string[];
  hasPreview: boolean;
}

/** Checks the database, and gathers the originals that it names. A damaged file is not read any further. */
export async function checkDatabase(db: Db) {
  const faults = (await engineOf(db).integrityFaults(db)).map(
    (message): Fault => ({ kind: "database", records: [], path: "catalogue.sqlite", message, repaired: false }),
  );
  const expected = new Map<string, Expected>();
  let records = 0;
  if (faults.length > 0) return { faults, expected, records };

  const note = (id: string, fault: string) =>
    faults.push({ kind: "record", records: [id], path: null, message: `Record ${id} ${fault}`, repaired: false });
  for (const { id, fault } of await inconsistencies(db)) note(id, fault);
  for await (const { id, hiddenUntil, importKey, read } of everyRecord(db)) {
    records++;
    try {
      const record = read();
      validDocument(record.kind, record.document);
      if (hiddenUntil !== liftsOn(record.document, "hide record") || importKey !== (record.origin?.key ?? null)) {
        note(id, "differs from its last revision in its restriction or origin");
      }
      const { sha256, name = id, colour } = (record.kind === "digital-file" && record.document.stored) || {};
      if (sha256 === undefined) continue;
      if (!isSha256(sha256)) throw new Refusal(`"${sha256}" is not a SHA-256`);
      if (!expected.get(sha256)?.records.push(id)) {
        expected.set(sha256, { sha256, name, records: [id], hasPreview: colour !== undefined });
      }
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof SyntaxError)) throw error;
      note(id, `is not valid: ${error.message}`);
    }
  }
  return { faults, expected, records };
}
