// The operations of the form editor. Each returns a new copy of the institute's own profile; `base` is the standard that it extends.
import type { Kind } from "../elements/kinds.ts";
import type { FormDepth } from "./form.ts";
import { type FormLayout, mergeProfiles, type Profile } from "./profile.ts";

const toggleInList = <Name>(names: readonly Name[], name: Name, on: boolean) =>
  on ? [...new Set([...names, name])] : names.filter((each) => each !== name);

function withEntry<Value>(entries: Record<string, Value>, path: string, value: Value | undefined) {
  const { [path]: _old, ...others } = entries;
  return value === undefined ? others : { ...others, [path]: value };
}

/** Adds an element or rule to one of the profile's lists, or removes it. To remove what the standard sets, it goes into `lifted`. */
export function withElementFlag(
  base: Profile,
  own: Profile,
  list: "hidden" | "required" | "staffOnly" | "rules",
  name: string,
  on: boolean,
): Profile {
  const resolved = mergeProfiles(base, own);
  const isListed = (profile: Profile, each: typeof list) => profile[each].some((entry) => entry === name);
  const shouldBeListed = (each: typeof list) => (each === list ? on : isListed(resolved, each));
  const lists = ["hidden", "required", "staffOnly", "rules"] as const;
  // `lifted` removes a name from all of the standard's lists, so any that should keep it must list it in the own profile.
  const isLifted = lists.some((each) => isListed(base, each) && !shouldBeListed(each));
  const updatedLists = lists.map((each) => {
    const isInherited = isListed(base, each) && !isLifted;
    return [each, toggleInList<string>(own[each], name, shouldBeListed(each) && !isInherited)];
  });
  return { ...own, ...Object.fromEntries(updatedLists), lifted: toggleInList(own.lifted, name, isLifted) };
}

/** A blank text gives back the standard's wording. */
export function withLabelText(
  base: Profile,
  own: Profile,
  path: string,
  part: "label" | "help",
  text: string,
): Profile {
  const baseLabels = base.labels[path];
  const wording = { ...baseLabels, ...own.labels[path] };
  wording[part] = text.trim() ? text : baseLabels?.[part];
  const { label, help } = wording;
  const differs = label !== baseLabels?.label || help !== baseLabels?.help;
  return { ...own, labels: withEntry(own.labels, path, differs ? { label, help } : undefined) };
}

export const withDefault = (base: Profile, own: Profile, path: string, value?: Profile["defaults"][string]) => ({
  ...own,
  defaults: withEntry(own.defaults, path, value ?? (path in base.defaults ? null : undefined)),
});

export const withValues = (own: Profile, path: string, values: string[]): Profile => ({
  ...own,
  values: withEntry(own.values, path, values.length > 0 ? values : undefined),
});

export const withLayout = (own: Profile, kind: Kind, depth: FormDepth, layout: FormLayout): Profile => ({
  ...own,
  forms: { ...own.forms, [kind]: { ...own.forms[kind], [depth]: layout } },
});

/** Puts an element in a section, by default at its end. With no section it is taken out of them all. */
export const withElementIn = (layout: FormLayout, name: string, section?: number, at?: number): FormLayout => ({
  ...layout,
  sections: layout.sections.map(({ title, elements }, number) => {
    const others = elements.filter((each) => each !== name);
    return { title, elements: number === section ? others.toSpliced(at ?? others.length, 0, name) : others };
  }),
});

/** One place up or down, into the next section if it is at the end of its own. */
export function withElementMoved(layout: FormLayout, name: string, by: -1 | 1): FormLayout {
  const section = layout.sections.findIndex(({ elements }) => elements.includes(name));
  const elements = layout.sections[section]?.elements ?? [];
  const to = elements.indexOf(name) + by;
  if (to >= 0 && to < elements.length) return withElementIn(layout, name, section, to);
  return layout.sections[section + by] ? withElementIn(layout, name, section + by, by > 0 ? 0 : undefined) : layout;
}
