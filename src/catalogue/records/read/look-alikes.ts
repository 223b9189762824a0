import { digitalFilesByChecksum, scansResembling } from "../../../store/fingerprints.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";

/** The numbers of the digital files whose pictures resemble those of these files. They may be hidden ones. */
export async function filesResembling(db: Db, fileIds: readonly string[]): Promise<number[]> {
  const files = (await recordsBy(db, "id", fileIds)).filter((record) => record.kind === "digital-file");
  const checksums = files.flatMap(({ document }) => document.stored?.sha256 ?? []);
  const alike = await digitalFilesByChecksum(db, [...checksums, ...(await scansResembling(db, checksums))]);
  return alike.map(({ n }) => n);
}
