import { restrictionEndDate } from "../../model/gate/restrictions.ts";
import { validateDocument } from "../../model/records/validate.ts";
import { Refusal } from "../../problems/refusal.ts";
import { findInconsistencies, scanAllRecords } from "../../store/consistency.ts";
import { engineOf } from "../../store/engine.ts";
import { isSha256 } from "../../store/files.ts";
import type { Db } from "../../store/tables.ts";
import type { VerifyFault } from "./report.ts";

/** An original that records name, those in the bin too. */
export interface ExpectedOriginal {
  sha256: string;
  name: string;
  records: string[];
  hasPreview: boolean;
}

/** Checks the database, and gathers the originals that it names. A damaged file is not read any further. */
export async function checkDatabase(db: Db) {
  const faults = (await engineOf(db).checkIntegrity(db)).map(
    (message): VerifyFault => ({ kind: "database", records: [], path: "catalogue.sqlite", message, repaired: false }),
  );
  const expected = new Map<string, ExpectedOriginal>();
  let records = 0;
  if (faults.length > 0) return { faults, expected, records };

  const addFault = (id: string, fault: string) =>
    faults.push({ kind: "record", records: [id], path: null, message: `Record ${id} ${fault}`, repaired: false });
  for (const { id, fault } of await findInconsistencies(db)) addFault(id, fault);
  for await (const { id, hiddenUntil, importKey, read } of scanAllRecords(db)) {
    records++;
    try {
      const record = read();
      validateDocument(record.kind, record.document);
      if (
        hiddenUntil !== restrictionEndDate(record.document, "hide record") ||
        importKey !== (record.origin?.key ?? null)
      ) {
        addFault(id, "differs from its last revision in its restriction or origin");
      }
      const { sha256, name = id, colour } = (record.kind === "digital-file" && record.document.stored) || {};
      if (sha256 === undefined) continue;
      if (!isSha256(sha256)) throw new Refusal(`"${sha256}" is not a SHA-256`);
      if (!expected.get(sha256)?.records.push(id)) {
        expected.set(sha256, { sha256, name, records: [id], hasPreview: colour !== undefined });
      }
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof SyntaxError)) throw error;
      addFault(id, `is not valid: ${error.message}`);
    }
  }
  return { faults, expected, records };
}
