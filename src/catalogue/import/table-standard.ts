// Tables are read before the catalogue is opened, so without knowing the profile of the collection that they go into.
import { parse } from "node:path";
import type { Source } from "../../formats/incoming.ts";
import { proposedFor } from "../../formats/table/source.ts";
import type { Standard } from "../../model/elements/declare.ts";
import type { Catalogue } from "../catalogue.ts";
import { getProfile, profileOf } from "../profiles/profiles.ts";
import { wasFirstMapping } from "./mapping-file.ts";
import { isSame } from "./merge.ts";
import type { ImportOptions } from "./options.ts";
import { Places } from "./places.ts";
import { isTable, standardNamed } from "./sources.ts";

/** The standard of that profile, if its field names would map one of the tables differently. */
export async function otherStandard(
  catalogue: Catalogue,
  sources: Source[],
  options: ImportOptions,
): Promise<Standard | undefined> {
  const tables = sources.filter(isTable);
  if (!tables[0] || options.mapping || standardNamed(options)) return undefined;
  const places = await Places.in(catalogue.store.db, "", options, sources.find((each) => each.institute)?.institute);
  const collection = await places.findCollection(options.collection ?? parse(tables[0].name).name);
  const { extends: standard } = collection
    ? await profileOf(catalogue, collection)
    : await getProfile(catalogue, options.profile ?? "sepiades", places.instituteId);
  // Every collection that nobody chose a profile for has this one.
  if (standard === "sepiades") return undefined;
  // The profile may have been switched since. Another column would then give the codes, and no row be known again.
  if (collection && (await wasFirstMapping(catalogue.folder, tables[0].name, tables[0].mapping))) return undefined;
  const differs = tables.some(
    ({ columns, mapping }) => !isSame(proposedFor(columns, standard).columns, mapping.columns),
  );
  return differs ? standard : undefined;
}
