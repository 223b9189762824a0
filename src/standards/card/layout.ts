// Which fields a profile puts on the card, and how it words them.
import { cardFieldNames, fitsOnCard } from "../../model/profiles/card-layout.ts";
import { elementsOnFullPath, isPathWithin } from "../../model/profiles/paths.ts";
import type { Profile } from "../../model/profiles/profile.ts";
import type { CardField } from "./card.ts";
import { cardField } from "./fields.ts";

export type ProfiledField = CardField & { required: boolean; staffOnly: boolean; extraValues: string[] };

function profiledField(profile: Profile, field: CardField): ProfiledField {
  const [path] = field.paths;
  const wording = profile.labels[path];
  return {
    ...field,
    label: wording?.label ?? field.label,
    help: wording?.help ?? field.help,
    required: profile.required.some((each) => field.paths.some((edited) => isPathWithin(each, edited))),
    staffOnly:
      profile.staffOnly.some((each) => isPathWithin(path, each)) ||
      Boolean(elementsOnFullPath(path)?.some(({ staffOnly }) => staffOnly)),
    extraValues: profile.values[path] ?? [],
  };
}

/** The card of a resolved profile. It ends with the other required elements that fit on a line. */
export function cardLayoutOf(profile: Profile): ProfiledField[] {
  const chosen = (profile.card ?? cardFieldNames).map(cardField);
  const isCovered = (path: string) => chosen.some(({ paths }) => paths.some((each) => isPathWithin(path, each)));
  const alsoRequired = profile.required.filter((path) => fitsOnCard(path) && !isCovered(path)).map(cardField);
  const isHidden = ({ paths }: CardField) =>
    paths.some((path) => profile.hidden.some((hidden) => isPathWithin(path, hidden)));
  return [...chosen, ...alsoRequired]
    .map((field) => profiledField(profile, field))
    .filter((field) => field.required || !isHidden(field));
}
