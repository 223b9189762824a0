// What a column can become, and who would see it. The declarations and the profile decide, as they do at the gate.

import type { ColumnTarget, ImportChoices } from "../../../api/imports.ts";
import type { MappingTarget } from "../../../formats/table/mapping/row-builder.ts";
import { namedTargets, type TargetName, targetNamed } from "../../../formats/table/mapping/targets.ts";
import { wordsByTarget } from "../../../formats/table/proposal/target-words.ts";
import { describeElements } from "../../../model/elements/reference.ts";
import type { Profile } from "../../../model/profiles/profile.ts";
import { compareText } from "../../../model/search/fold.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { getProfile, getProfileForRecord } from "../../profiles/profiles.ts";
import { ContainerResolver } from "../match/container-resolver.ts";

/** Of the targets that fill no element of their own. The others shape a public title, code, date or measure. */
const FIXED_VISIBILITY: Partial<Record<string, ColumnTarget["shown"]>> = {
  ignore: "nowhere",
  keep: "staff",
  harmless: "staff",
  key: "staff",
  publish: "staff",
  institute: "staff",
  "image address": "staff",
} satisfies Partial<Record<TargetName, ColumnTarget["shown"]>>;

const groups = {
  item: "Any element of the item",
  photograph: "Any element of the photograph",
  acquisition: "Any element of the acquisition",
} as const;

async function profileForImport(
  { catalogue, user }: StaffContext,
  { collection, profile = "sepiades" }: ImportChoices,
): Promise<Profile> {
  const containers = await ContainerResolver.load(catalogue.store.db, "", { institute: user.institute }, undefined);
  const existing = collection && (await containers.findCollection(collection));
  return existing ? getProfileForRecord(catalogue, existing) : getProfile(catalogue, profile, user.institute);
}

export async function listColumnTargets(staff: StaffContext, choices: ImportChoices): Promise<ColumnTarget[]> {
  const profile = await profileForImport(staff, choices);
  const elements = describeElements(["item", "photograph", "acquisition"]);
  const staffOnlyPaths = [
    ...elements.flatMap(({ path, staffOnly }) => (staffOnly ? [path] : [])),
    ...profile.staffOnly,
  ];
  const isStaffOnly = (path: string) =>
    ["acquisition", ...staffOnlyPaths].some((each) => `${path.replace(/\[.*/s, "")}.`.startsWith(`${each}.`));
  const toColumnTarget = (
    name: string,
    { label, isDate = false, allowsManyColumns = false }: MappingTarget,
    group: string,
    hidden: boolean,
  ) => ({
    name,
    label: label.replace(" (staff only)", ""),
    group,
    dates: isDate,
    many: allowsManyColumns,
    words: wordsByTarget[name] ?? "",
    shown: FIXED_VISIBILITY[name] ?? (hidden ? "staff" : "public"),
  });
  const byLabel = (a: ColumnTarget, b: ColumnTarget) => compareText(a.label, b.label);

  const named = Object.entries<MappingTarget>(namedTargets).map(([name, target]) => {
    const group = ["keep", "harmless", "ignore"].includes(name) ? "No element" : "Usual columns";
    return toColumnTarget(name, target, group, target.fills.length > 0 && target.fills.every(isStaffOnly));
  });
  const byPath = Object.entries(groups).flatMap(([kind, group]) =>
    elements
      .filter(({ path }) => path.startsWith(`${kind}.`) && !/^\w+\.(local|unmapped)\b/.test(path))
      .flatMap(({ path }) =>
        [targetNamed(path) ?? []].flat().map((target) => toColumnTarget(path, target, group, isStaffOnly(path))),
      )
      .sort(byLabel),
  );
  const local = profile.local.flatMap(({ kind, name, public: shown }) => {
    const path = `${kind}.local[${name}]`;
    return [targetNamed(path) ?? []].flat().map((target) => toColumnTarget(path, target, "Your own elements", !shown));
  });
  const first = named.sort(byLabel).sort((a, b) => compareText(a.group, b.group));
  return [...first, ...local, ...byPath];
}
