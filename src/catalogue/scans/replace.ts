// A better scan takes the place of an earlier one: the record stays, and with it the address and the description.
import type { Document } from "../../model/elements/by-kind.ts";
import type { Change } from "../../model/records/record.ts";
import { scanKey } from "../../store/fingerprints.ts";
import { distinctValues } from "../authorities/merge-documents.ts";

type DigitalFile = Change<"digital-file">;
type ScanDocument = Document<"digital-file">;

/** The checksums of a record's original, and of those that it has replaced. */
export const checksumsOf = ({ stored, earlierScans = [] }: ScanDocument): string[] =>
  [stored, ...earlierScans].flatMap((scan) => scan?.sha256 ?? []);

/** A code that was typed stays. One that was only the file's name follows the file. */
export function withReplacedScan(file: DigitalFile, scan: ScanDocument, batch: string): DigitalFile {
  const { code, stored, earlierScans = [] } = file.document;
  const sha256 = scan.stored?.sha256 ?? "";
  const earlier = stored ? [...earlierScans, { sha256: stored.sha256, name: stored.name }] : earlierScans;
  return {
    ...file,
    document: {
      ...file.document,
      ...scan,
      code: code === undefined || code === stored?.name ? scan.code : code,
      unmapped: distinctValues([...(file.document.unmapped ?? []), ...(scan.unmapped ?? [])]),
      earlierScans: earlier.filter((each) => each.sha256 !== sha256),
    },
    origin: { batch, digests: {}, ...file.origin, key: scanKey(sha256) },
  };
}
