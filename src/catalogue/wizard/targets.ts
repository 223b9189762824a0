// What a column can become, and who would see it. The declarations and the profile decide, as they do at the gate.
import type { Target } from "../../formats/table/mapping/row.ts";
import { namedTargets, type TargetName, targetNamed } from "../../formats/table/mapping/targets.ts";
import type { Choices, ColumnTarget } from "../../model/api/imports.ts";
import { describeElements } from "../../model/elements/reference.ts";
import type { Profile } from "../../model/profiles/profile.ts";
import { compareText } from "../../model/search/fold.ts";
import { Places } from "../import/places.ts";
import { getProfile, profileOf } from "../profiles/profiles.ts";
import type { Staff } from "../staff/staff.ts";

/** Of the targets that fill no element of their own. The others shape a public title, code, date or measure. */
const unshown: Partial<Record<string, ColumnTarget["shown"]>> = {
  ignore: "nowhere",
  keep: "staff",
  harmless: "staff",
  key: "staff",
  publish: "staff",
  institute: "staff",
} satisfies Partial<Record<TargetName, ColumnTarget["shown"]>>;

const groups = {
  item: "Any element of the item",
  photograph: "Any element of the photograph",
  acquisition: "Any element of the acquisition",
} as const;

async function profileFor({ catalogue, user }: Staff, { collection, profile = "sepiades" }: Choices): Promise<Profile> {
  const places = await Places.in(catalogue.store.db, "", { institute: user.institute }, undefined);
  const existing = collection && (await places.findCollection(collection));
  return existing ? profileOf(catalogue, existing) : getProfile(catalogue, profile, user.institute);
}

export async function targetsFor(staff: Staff, choices: Choices): Promise<ColumnTarget[]> {
  const profile = await profileFor(staff, choices);
  const elements = describeElements(["item", "photograph", "acquisition"]);
  const closed = [...elements.flatMap(({ path, staffOnly }) => (staffOnly ? [path] : [])), ...profile.staffOnly];
  const isClosed = (path: string) =>
    ["acquisition", ...closed].some((each) => `${path.replace(/\[.*/s, "")}.`.startsWith(`${each}.`));
  const entry = (name: string, { label, dates = false, many = false }: Target, group: string, hidden: boolean) => ({
    name,
    label: label.replace(" (staff only)", ""),
    group,
    dates,
    many,
    shown: unshown[name] ?? (hidden ? "staff" : "public"),
  });
  const byLabel = (a: ColumnTarget, b: ColumnTarget) => compareText(a.label, b.label);

  const named = Object.entries<Target>(namedTargets).map(([name, target]) => {
    const group = ["keep", "harmless", "ignore"].includes(name) ? "No element" : "Usual columns";
    return entry(name, target, group, target.fills.length > 0 && target.fills.every(isClosed));
  });
  const byPath = Object.entries(groups).flatMap(([kind, group]) =>
    elements
      .filter(({ path }) => path.startsWith(`${kind}.`) && !/^\w+\.(local|unmapped)\b/.test(path))
      .flatMap(({ path }) =>
        [targetNamed(path) ?? []].flat().map((target) => entry(path, target, group, isClosed(path))),
      )
      .sort(byLabel),
  );
  const local = profile.local.flatMap(({ kind, name, public: shown }) => {
    const path = `${kind}.local[${name}]`;
    return [targetNamed(path) ?? []].flat().map((target) => entry(path, target, "Your own elements", !shown));
  });
  const first = named.sort(byLabel).sort((a, b) => compareText(a.group, b.group));
  return [...first, ...local, ...byPath];
}
