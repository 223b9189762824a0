import { actor } from "./actor.ts";
import * as cdwa from "./cdwa/image.ts";
import { work } from "./cdwa/work.ts";
import { concept } from "./concept.ts";
import * as daguerreobase from "./daguerreobase/description.ts";
import { daguerreotype } from "./daguerreobase/object.ts";
import type { Elements, ElementValues } from "./declare.ts";
import type { Kind } from "./kinds.ts";
import { formerAddresses, local, mergedInto, profile } from "./non-standard.ts";
import { owner, submission } from "./owners.ts";
import { picture } from "./picture.ts";
import * as queensland from "./queensland/image.ts";
import { acquisition } from "./sepiades/acquisition.ts";
import { registration, restricted } from "./sepiades/administration.ts";
import { collection, grouping } from "./sepiades/aggregate.ts";
import { digitalFile } from "./sepiades/digital-file.ts";
import { institute } from "./sepiades/institute.ts";
import { item } from "./sepiades/item.ts";
import { photograph } from "./sepiades/photograph.ts";
import { arkPrefix, logoImage, site } from "./site.ts";
import { story } from "./story.ts";

const aggregate = { advisory: queensland.advisory, ...cdwa.content, ...cdwa.carrier, local, formerAddresses };
const physicalImage = { ...cdwa.carrier, relatedImages: cdwa.relatedImages, local };

/** What the other standards, and profiles, add to the records of SEPIADES. */
export const addedElementsOf = {
  institute: { ...daguerreobase.institute, ...queensland.institute, site, logoImage, arkPrefix, ...owner },
  collection: { ...daguerreobase.collection, ...aggregate },
  grouping: aggregate,
  item: {
    advisory: queensland.advisory,
    ...cdwa.content,
    ...daguerreobase.item,
    ...queensland.item,
    local,
    formerAddresses,
    mergedInto: mergedInto("item"),
    submission,
  },
  photograph: { ...daguerreotype, ...queensland.photograph, ...physicalImage },
  "digital-file": { ...daguerreobase.digitalFile, ...physicalImage, ...picture },
};

/** The elements that a record of each kind stores. */
export const elementsOf = {
  institute: { ...institute, ...addedElementsOf.institute },
  acquisition,
  collection: { ...collection, ...addedElementsOf.collection },
  grouping: { ...grouping, ...addedElementsOf.grouping },
  item: { ...item, ...addedElementsOf.item },
  photograph: { ...photograph, ...addedElementsOf.photograph },
  "digital-file": { ...digitalFile, ...addedElementsOf["digital-file"] },
  actor,
  concept,
  work,
  profile,
  story,
} satisfies Record<Kind, Elements>;

export type Document<K extends Kind = Kind> = { [Each in K]: ElementValues<(typeof elementsOf)[Each]> }[K];

const derivedElements = (level: string, restrictions?: string) => ({
  registration: registration(`${level}.1.1`),
  restricted: restricted(restrictions),
});

/** The elements that are worked out from a record's revisions and document, and never stored. */
export const derivedElementsOf: Record<Kind, Elements> = {
  institute: { registration: registration("A.1.1") },
  acquisition: derivedElements("B", "B.1.7"),
  collection: derivedElements("C", "C.1.3"),
  grouping: derivedElements("D", "D.1.3"),
  item: derivedElements("E"),
  photograph: derivedElements("E", "E.1.3"),
  "digital-file": derivedElements("E", "E.1.3"),
  actor: { registration: registration() },
  concept: { registration: registration() },
  work: { registration: registration() },
  profile: { registration: registration() },
  story: { registration: registration() },
};
