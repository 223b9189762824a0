import { addedElementsOf, type Document, elementsOf } from "../elements/by-kind.ts";
import type { Element, Elements } from "../elements/declare.ts";
import type { Kind } from "../elements/kinds.ts";
import { validateDocument } from "../records/validate.ts";
import { elementsOnFullPath, isPathWithin, withValueAtPath } from "./paths.ts";
import type { FormLayout, LocalElement, Profile, RuleName } from "./profile.ts";

/** A declaration as the profile words it. A group holds only the parts that its section shows, adapted alike. */
type FormElement = Element & { required: boolean; extraValues: string[] };

export type FormDepth = "simple" | "full";

export interface ProfileForm<K extends Kind = Kind> {
  notice: string | undefined;
  /** A group may stand in several sections, each with other parts of it. The `further` ones end a full form. */
  sections: { title: string; elements: Record<string, FormElement>; further?: true }[];
  /** To be kept in the document's `local` as entries of name and value. */
  local: LocalElement[];
  /** The document that a new record starts with. */
  defaults: Document<K>;
}

const addedElements: Partial<Record<Kind, Elements>> = addedElementsOf;

/** Local elements have fields of their own, from `ProfileForm.local`. */
const formElementNames = (kind: Kind) => Object.keys(elementsOf[kind]).filter((name) => name !== "local");

/** For kinds with few core elements: how many of the first declared elements are main fields too. */
const mainFieldCounts: Partial<Record<Kind, number>> = {
  institute: 11,
  acquisition: 8,
  actor: 4,
  concept: 3,
  work: 4,
  profile: 4,
};

export const isMainField = (kind: Kind, element: Element | undefined, position: number) =>
  element?.core !== undefined || position < (mainFieldCounts[kind] ?? 0);

/** Whether a profile says anything of the form of a kind. */
export function adaptsForm({ forms, hidden, labels, values }: Profile, kind: Kind): boolean {
  const paths = [...hidden, ...Object.keys(labels), ...Object.keys(values)];
  return forms[kind] !== undefined || paths.some((path) => isPathWithin(path, kind));
}

function coreLayout(kind: Kind): FormLayout {
  const elements: Elements = elementsOf[kind];
  const core = formElementNames(kind).filter((name, position) => isMainField(kind, elements[name], position));
  return { sections: [{ title: "Main fields", elements: core.length > 0 ? core : formElementNames(kind) }] };
}

/** The sections that a profile chooses. A full form that it does not describe begins like the simple one. */
export function configuredLayout(profile: Profile, kind: Kind, depth: FormDepth): FormLayout {
  const layouts = profile.forms[kind];
  return layouts?.[depth] ?? (depth === "full" ? layouts?.simple : undefined) ?? coreLayout(kind);
}

type Section = FormLayout["sections"][number] & { further?: true };

/** After the chosen sections, a full form has all the rest, and a simple one whatever else is required. */
function remainingSections(profile: Profile, kind: Kind, depth: FormDepth): Section[] {
  const required = profile.required
    .filter((path) => isPathWithin(path, kind))
    .map((path) => path.slice(kind.length + 1));
  const alsoRequired = { title: "Also required", elements: required };
  if (depth === "simple") return [alsoRequired];
  return [
    alsoRequired,
    {
      title: "Further fields",
      elements: formElementNames(kind).filter((name) => !addedElements[kind]?.[name]),
      further: true,
    },
    { title: "Other standards", elements: formElementNames(kind), further: true },
  ];
}

/** The part that a rule asks of every entry of a group, though the group itself may be left out. */
const pathRequiredByRule: Partial<Record<RuleName, string>> = { "plate numbers": "photograph.plates.number" };

/** The chosen elements in the order given. `shown` gathers the fields, so that none appears twice. */
function pickElements(
  profile: Profile,
  within: Elements,
  prefix: string,
  chosen: readonly string[],
  shown: Set<string>,
) {
  const picked: Record<string, FormElement> = {};
  for (const name of new Set(chosen.map((each) => each.split(".")[0] ?? ""))) {
    const element = within[name];
    const path = `${prefix}.${name}`;
    const required =
      profile.required.some((each) => isPathWithin(each, path)) ||
      profile.rules.some((rule) => pathRequiredByRule[rule] === path);
    const isHidden = profile.hidden.includes(path) && !required;
    if (!element || element.automatic || shown.has(path) || isHidden) continue;
    const adapted = {
      ...element,
      label: profile.labels[path]?.label ?? element.label,
      help: profile.labels[path]?.help ?? element.help,
      staffOnly: element.staffOnly || profile.staffOnly.includes(path),
      required,
      extraValues: profile.values[path] ?? [],
    };
    if (adapted.type === "group") {
      const parts = chosen.flatMap((each) => {
        if (each === name) return Object.keys(adapted.of);
        return isPathWithin(each, name) ? [each.slice(name.length + 1)] : [];
      });
      const of = pickElements(profile, adapted.of, path, parts, shown);
      if (Object.keys(of).length > 0) picked[name] = { ...adapted, of };
    } else {
      shown.add(path);
      picked[name] = adapted;
    }
  }
  return picked;
}

export function defaultsFor<K extends Kind>(profile: Profile, kind: K): Document<K> {
  let document: unknown = {};
  for (const [path, value] of Object.entries(profile.defaults)) {
    if (value !== null && isPathWithin(path, kind))
      document = withValueAtPath(document, path.split(".").slice(1), elementsOnFullPath(path) ?? [], value);
  }
  return validateDocument(kind, document);
}

/** The form for one kind of record, by a resolved profile. A required element is never left off. */
export function formFor<K extends Kind>(profile: Profile, kind: K, depth: FormDepth): ProfileForm<K> {
  const layout = configuredLayout(profile, kind, depth);
  const shown = new Set<string>();
  const sections = [...layout.sections, ...remainingSections(profile, kind, depth)]
    .map(({ elements, ...section }) => ({
      ...section,
      elements: pickElements(profile, elementsOf[kind], kind, elements, shown),
    }))
    .filter(({ elements }) => Object.keys(elements).length > 0);
  return {
    notice: layout.notice,
    sections,
    local: profile.local.filter((each) => each.kind === kind && (depth === "full" || each.required)),
    defaults: defaultsFor(profile, kind),
  };
}
