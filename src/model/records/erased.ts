// An erased record stays as an empty shell in the bin, since the change log and OAI-PMH go on naming its id.
// Its origin marks it, so that an archive carries the mark like any other revision.
import type { CatalogueRecord } from "./record.ts";

export const ERASED_KEY_PREFIX = "erased:";

export const isErased = ({ origin }: Pick<CatalogueRecord, "origin">) =>
  origin?.key.startsWith(ERASED_KEY_PREFIX) ?? false;
