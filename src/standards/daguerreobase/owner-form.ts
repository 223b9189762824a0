// The simple form as an owner fills it in: the profile's card, and then the rest of its simple form for the object.
import { fitsOnCard } from "../../model/profiles/card-layout.ts";
import { elementAt } from "../card/element-fields.ts";
import { cardLayoutOf, type ProfiledField } from "../card/layout.ts";
import { platemarkPaths } from "../card/platemark-fields.ts";
import { daguerreobaseProfile as profile } from "./profile.ts";

export const ownerSides = ["recto", "verso", "inside lid", "inside tray", "detail"] as const;
export type OwnerSide = (typeof ownerSides)[number];

const fieldsNamed = (card: string[]) => {
  const layout = cardLayoutOf({ ...profile, card });
  return layout.filter(({ name }) => card.includes(name));
};

/** Glass, mat and backing each have a "Colour", so a label begins with its part: "Mat: Colour". */
const fieldsOfParts = (paths: string[]) =>
  fieldsNamed(paths).map((field) => {
    const part = elementAt(field.name.slice(0, field.name.lastIndexOf(".")));
    return { ...field, label: `${part.label}: ${field.label}` };
  });

const [, ...housingSections] = profile.forms.photograph?.simple?.sections ?? [];
const ofPhotograph = (names: readonly string[]) => names.map((name) => `photograph.${name}`).filter(fitsOnCard);

export interface OwnerSection {
  title: string;
  fields: ProfiledField[];
}

export const ownerSections: OwnerSection[] = [
  {
    title: "The image",
    fields: fieldsNamed(["title", "description", "date", "place", "photographer", "item.classification"]),
  },
  {
    title: "The daguerreotype",
    fields: fieldsNamed([
      "code",
      ...ofPhotograph(["housing.style", "housing.shape", "housing.size", "housing.windowSize"]),
      ...ofPhotograph(["plateCount", "stereo", "inscriptions", "remarks"]),
    ]),
  },
  ...housingSections.map(({ title, elements }) => ({ title, fields: fieldsOfParts(ofPhotograph(elements)) })),
  { title: "Platemarks", fields: fieldsOfParts(platemarkPaths) },
  { title: "Publication", fields: fieldsNamed(["item.authorisation"]) },
].filter(({ fields }) => fields.length > 0);

export const ownerFields = ownerSections.flatMap(({ fields }) => fields);
