import type { TextFile } from "../common/text-file.ts";
import type { Fields } from "../table/read/records/fields.ts";
import { tableFromRecords } from "../table/read/records/table.ts";

/** The columns that both kinds of Omeka give beside an item's metadata. */
export const OMEKA_COLUMNS = {
  id: "Item Id",
  isPublic: "public",
  address: "file address",
  file: "file name",
  thumbnail: "thumbnail",
  otherSets: "other item sets",
};

const declaredTargets = {
  [OMEKA_COLUMNS.id]: "key",
  [OMEKA_COLUMNS.isPublic]: "publish",
  [OMEKA_COLUMNS.address]: "image address",
  [OMEKA_COLUMNS.file]: "file",
  [OMEKA_COLUMNS.thumbnail]: "keep",
  [OMEKA_COLUMNS.otherSets]: "keep",
};

export const omekaTable = (file: TextFile, system: string, records: () => AsyncIterable<Fields>) =>
  tableFromRecords({
    source: file.name,
    system,
    records,
    declaredTargets,
    notes: () => (file.note ? [file.note] : []),
  });
