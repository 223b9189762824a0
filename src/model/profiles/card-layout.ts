import { elementsOnFullPath } from "./paths.ts";

/** The fields of the usual card, in its order. A profile's card may also name the paths of elements. */
export const cardFieldNames = [
  "code",
  "title",
  "photographer",
  "date",
  "place",
  "people",
  "subjects",
  "description",
  "process",
  "size",
  "location",
  "rights",
] as const;
export type CardFieldName = (typeof cardFieldNames)[number];

export const isCardFieldName = (name: string): name is CardFieldName => cardFieldNames.some((each) => each === name);

/** An element fits on a line of the card if it is a single value, a size, or a list of values or of links. */
export function fitsOnCard(path: string): boolean {
  const chain = /^(item|photograph)\./.test(path) ? elementsOnFullPath(path) : undefined;
  const element = chain?.at(-1);
  if (!chain || !element) return false;
  if (chain.some(({ automatic }) => automatic) || chain.slice(0, -1).some(({ repeats }) => repeats)) return false;
  if (element.type !== "group") return true;
  const startsWithLink = Object.values(element.of)[0]?.type === "link";
  return "height" in element.of || (element.repeats === true && startsWithLink);
}
