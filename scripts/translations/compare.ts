// Compares one language's translations with the English.
import { IntlMessageFormat } from "intl-messageformat";

/** The types of ICU's syntax tree. */
const TYPES = { literal: 0, select: 5, pound: 7, tag: 8 };

const nodesIn = (nodes) =>
  nodes.flatMap((node) => {
    const branches = Object.values(node.options ?? {}).flatMap(({ value }) => value);
    return [node, ...nodesIn([...branches, ...(node.children ?? [])])];
  });

/** A message's arguments, its tags in angle brackets, and the cases of its selects. Throws if it is malformed. */
export function signatureOf(message, hasTags) {
  const tree = new IntlMessageFormat(message, "en", undefined, { ignoreTag: !hasTags }).getAst();
  const parts = nodesIn(tree).flatMap(({ type, value, options }) => {
    if (type === TYPES.literal || type === TYPES.pound) return [];
    if (type === TYPES.tag) return `<${value}>`;
    const cases = type === TYPES.select ? Object.keys(options).filter((name) => name !== "other") : [];
    return [value, ...cases.map((name) => `${value}=${name}`)];
  });
  return [...new Set(parts)].sort();
}

function faultIn(translation, { english, text = english, hasTags, isPlain }) {
  if (typeof translation !== "string" || translation.trim() === "") return "is empty";
  if (isPlain) return undefined;
  try {
    const [expected, found] = [text, translation].map((message) => signatureOf(message, hasTags).join(", "));
    return expected === found ? undefined : `has the arguments (${found}) and not (${expected})`;
  } catch (error) {
    return `is malformed (${error.message})`;
  }
}

/** `wanted` are the English messages, each with the file that it belongs in. `files` are translations by file name. */
export function compare(wanted, files) {
  const byEnglish = new Map(wanted.toReversed().map((message) => [message.english, message]));
  const translated = new Set();
  const faults = [];
  for (const [file, translations] of files) {
    for (const [english, translation] of Object.entries(translations)) {
      const message = byEnglish.get(english);
      const fault = message ? faultIn(translation, message) : "is unused";
      if (fault || translated.has(english)) faults.push({ file, english, fault: fault ?? "is in two files" });
      translated.add(english);
    }
  }
  const missing = [...byEnglish.values()].reverse().filter(({ english }) => !translated.has(english));
  return [...faults, ...missing.map(({ file, english }) => ({ file, english, fault: "is missing" }))];
}
