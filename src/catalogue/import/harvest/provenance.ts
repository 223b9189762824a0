// What a harvested record says about its source.
import { REPOSITORY_COLUMN, SET_COLUMN } from "../../../formats/oai/source.ts";
import type { CatalogueRecord, Change } from "../../../model/records/record.ts";
import { isSameRepository } from "./target.ts";

/** In a record's origin. It tells a removal by the source from a person's, which no harvest takes back. */
const DELETED_AT_SOURCE = "(deleted at its source)";

const unmappedValues = (record: CatalogueRecord, name: string) =>
  (record.kind === "item" &&
    record.document.unmapped?.flatMap(({ column, value }) => (column === name && value) || [])) ||
  [];

export const isFromRepository = (record: CatalogueRecord, addresses: readonly string[]) =>
  unmappedValues(record, REPOSITORY_COLUMN).some((own) => addresses.some((address) => isSameRepository(own, address)));

export const isInSet = (record: CatalogueRecord, set: string) =>
  unmappedValues(record, SET_COLUMN).some((own) => `${own}:`.startsWith(`${set}:`));

export const isDeletedAtSource = ({ origin }: CatalogueRecord) => origin?.digests[DELETED_AT_SOURCE] !== undefined;

/** Nothing for a record that a person has put in the bin, or has taken out of it since the source deleted it. */
export function markDeletedAtSource(record: CatalogueRecord): Change | undefined {
  const { origin } = record;
  if (!origin || record.removed || isDeletedAtSource(record)) return undefined;
  return {
    ...record,
    removed: true,
    origin: { ...origin, digests: { ...origin.digests, [DELETED_AT_SOURCE]: "yes" } },
  };
}

export function unmarkDeletedAtSource(record: CatalogueRecord): Change | undefined {
  if (!record.origin || !isDeletedAtSource(record)) return undefined;
  const digests = Object.fromEntries(
    Object.entries(record.origin.digests).filter(([name]) => name !== DELETED_AT_SOURCE),
  );
  return { ...record, removed: false, origin: { ...record.origin, digests } };
}
