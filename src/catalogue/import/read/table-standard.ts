// Tables are read before the catalogue is opened, so without knowing the profile of the collection that they go into.
import { parse } from "node:path";
import type { ImportSource } from "../../../formats/import-source.ts";
import { mappingOf } from "../../../formats/table/proposal/proposal.ts";
import { proposeColumns } from "../../../formats/table/proposal/propose.ts";
import type { Standard } from "../../../model/elements/declare.ts";
import type { Catalogue } from "../../catalogue.ts";
import { getProfile, getProfileForRecord } from "../../profiles/profiles.ts";
import { ContainerResolver } from "../match/container-resolver.ts";
import type { ImportOptions } from "../options.ts";
import { isSameValue } from "../plan/three-way-merge.ts";
import { SavedMappings } from "./saved-mappings.ts";
import { builtInStandard, isTableSource } from "./sources.ts";

/** The standard of that profile, if its field names would map one of the tables differently. */
export async function standardForRemapping(
  catalogue: Catalogue,
  sources: ImportSource[],
  options: ImportOptions,
): Promise<Standard | undefined> {
  const tables = sources.filter(isTableSource);
  if (!tables[0] || options.mapping || options.columnChoices || builtInStandard(options)) return undefined;
  const containers = await ContainerResolver.load(
    catalogue.store.db,
    "",
    options,
    sources.find((each) => each.institute)?.institute,
  );
  const collection = await containers.findCollection(options.collection ?? parse(tables[0].name).name);
  const { extends: standard } = collection
    ? await getProfileForRecord(catalogue, collection)
    : await getProfile(catalogue, options.profile ?? "sepiades", containers.instituteId);
  // SEPIADES is the default, so it says nothing about how a table names its columns.
  if (standard === "sepiades") return undefined;
  // If the profile was switched after the first import, a new mapping could take the codes from another column,
  // and then no row would match its record.
  const saved = await SavedMappings.of(catalogue, containers.instituteId);
  if (collection && (await saved.wasFirst(tables[0].name, tables[0].mapping))) return undefined;
  const differs = tables.some(
    ({ columns, mapping }) =>
      !isSameValue(mappingOf(proposeColumns(columns, { standard }), options).columns, mapping.columns),
  );
  return differs ? standard : undefined;
}
