// The texts that src declares as data, and that the workbench and the site show through `term`.
import { roleDescriptions } from "../../src/model/accounts/roles.ts";
import { derivedElementsOf, elementsOf } from "../../src/model/elements/by-kind.ts";
import { coreElements } from "../../src/model/elements/core.ts";
import { kinds } from "../../src/model/elements/kinds.ts";
import { licencesByFamily } from "../../src/model/lists/licences.ts";
import { schemes } from "../../src/model/lists/schemes.ts";
import { mailKinds } from "../../src/model/mail.ts";
import { cardFieldNames } from "../../src/model/profiles/card-layout.ts";
import { ruleNames } from "../../src/model/profiles/profile.ts";
import { isCountedFacet } from "../../src/model/search/fields.ts";
import { suggestedFields } from "../../src/model/suggested-fields.ts";
import { usualCardFields } from "../../src/standards/card/fields.ts";
import { layerOrder } from "../../src/standards/daguerreobase/diagram.ts";
import { builtInProfiles } from "../../src/standards/profiles.ts";
import { processTraits } from "../../src/standards/sepiades/process-traits.ts";
import { computedTerms } from "./computed-terms.ts";

const withParts = (element) => [element, ...Object.values(element.of ?? {}).flatMap(withParts)];

const elements = [...Object.values(elementsOf), ...Object.values(derivedElementsOf)]
  .flatMap((ofKind) => Object.values(ofKind))
  .flatMap(withParts);

/** The texts under the given keys, at any depth. */
const textsIn = (value, keys) =>
  Object.entries(value ?? {}).flatMap(([key, inner]) => {
    if (typeof inner === "object") return textsIn(inner, keys);
    return keys.includes(key) ? [inner] : [];
  });

const valuesOf = ({ values, entries }) => values.flatMap((value) => [value, entries[value].under]);

/** By the name of the file that they belong in. A text that is declared twice belongs in the first. */
export const declaredTerms = {
  values: elements.flatMap(({ list }) => (list ? valuesOf(list) : [])),
  labels: [
    ...[...elements, ...usualCardFields].map(({ label }) => label),
    ...textsIn(builtInProfiles, ["label", "title"]),
  ],
  help: [...[...elements, ...usualCardFields].map(({ help }) => help), ...textsIn(builtInProfiles, ["help", "notice"])],
  other: [
    ...elements.flatMap(({ facet, code }) => [isCountedFacet(facet ?? "") ? facet : undefined, code?.expected]),
    ...Object.entries(roleDescriptions).flat(),
    ...Object.keys(licencesByFamily),
    ...textsIn(licencesByFamily, ["name", "gist"]).filter((text) => !text.startsWith("CC")),
    ...Object.values(schemes),
    ...processTraits.flatMap(({ process, sign }) => [process.other, sign]),
    ...[kinds, coreElements, cardFieldNames, ruleNames, mailKinds, suggestedFields, layerOrder, computedTerms].flat(),
  ],
};
