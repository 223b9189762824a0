import type { Scheme } from "../lists/schemes.ts";
import { derivedElementsOf, elementsOf } from "./by-kind.ts";
import { cdwaTagsByPath as cdwa } from "./cdwa/tags-by-path.ts";
import type { CoreElement } from "./core.ts";
import { daguerreobaseTagsByPath as daguerreobase } from "./daguerreobase/tags-by-path.ts";
import { type Element, type Elements, type Standard, standards } from "./declare.ts";
import { type Kind, kinds } from "./kinds.ts";
import { queenslandTagsByPath as queensland } from "./queensland/tags-by-path.ts";

/** The names that an element of SEPIADES has in the other standards, by path. */
export const tagsInOtherStandards: Record<Standard, Record<string, string | string[]>> = {
  sepiades: {},
  daguerreobase,
  cdwa,
  queensland,
};

const tagsOf = (element: Element, path: string) =>
  Object.fromEntries(
    standards.flatMap((standard) => {
      const tags = [element[standard] ?? [], tagsInOtherStandards[standard][path] ?? []].flat();
      return tags.length > 0 ? [[standard, tags]] : [];
    }),
  );

export interface ElementDescription {
  /** The kind, then the names down to the element: `photograph.dimensions.height`. */
  path: string;
  label: string;
  help: string;
  type: Element["type"];
  repeats: boolean;
  core: CoreElement | null;
  staffOnly: boolean;
  automatic: boolean;
  values?: readonly string[];
  /** Whether "other, namely…" is allowed beside the values. */
  open?: boolean;
  /** The thesaurus that a link to concepts draws on. */
  scheme?: Scheme;
  tags: Partial<Record<Standard, string[]>>;
}

function describeLevel(elements: Elements, prefix: string, group?: ElementDescription): ElementDescription[] {
  return Object.entries(elements).flatMap(([name, element]) => {
    const description: ElementDescription = {
      path: `${prefix}.${name}`,
      label: element.label,
      help: element.help,
      type: element.type,
      repeats: element.repeats ?? false,
      core: element.core ?? null,
      staffOnly: element.staffOnly ?? group?.staffOnly ?? false,
      automatic: element.automatic ?? group?.automatic ?? false,
      ...(element.type === "choice" && { values: element.list.values, open: element.open }),
      ...(element.scheme && { scheme: element.scheme }),
      tags: tagsOf(element, `${prefix}.${name}`),
    };
    return [description, ...(element.type === "group" ? describeLevel(element.of, description.path, description) : [])];
  });
}

/** Every element, groups before their parts. */
export const describeElements = (of: readonly Kind[] = kinds): ElementDescription[] =>
  of.flatMap((kind) => describeLevel({ ...elementsOf[kind], ...derivedElementsOf[kind] }, kind));

/** The elements passed on the way down a path such as `dimensions.height`; undefined if there is no such path. */
export function elementsOnPath(kind: Kind, path: string): Element[] | undefined {
  const chain: Element[] = [];
  let within: Elements = elementsOf[kind];
  for (const name of path.split(".")) {
    const element = Object.hasOwn(within, name) ? within[name] : undefined;
    if (!element) return undefined;
    chain.push(element);
    within = element.type === "group" ? element.of : {};
  }
  return chain;
}
