import type { Messages } from "../words/english.ts";

interface Licence {
  name: string;
  /** What it allows, in plain words; empty where the name says all that is known. */
  meaning: string;
}

const statements: [RegExp, keyof Messages["licences"]][] = [
  [/^InC-EDU$/i, "educational"],
  [/^InC-NC$/i, "nonCommercial"],
  [/^InC/i, "inCopyright"],
  [/^NKC$/i, "noneKnown"],
  [/^NoC/i, "limited"],
  [/^(CNE|UND)$/i, "undetermined"],
];

/** Names the licences of Creative Commons and the statements of RightsStatements.org. Any other keeps its address. */
export function describeLicence(address: string, { licences }: Messages): Licence {
  const hostAndPath = address.replace(/^https?:\/\/(www\.)?/i, "");
  const [host, family, code = "", version = ""] = hostAndPath.split("/");
  if (host === "creativecommons.org" && family === "publicdomain" && (code === "zero" || code === "mark")) {
    return { name: code === "zero" ? `CC0 ${version}`.trim() : licences.publicDomain, meaning: licences.free };
  }
  if (host === "creativecommons.org" && family === "licenses" && /^by(-nc|-nd|-sa)*$/.test(code)) {
    const terms = (["by", "nc", "nd", "sa"] as const).filter((term) => code.split("-").includes(term));
    return {
      name: `CC ${code.toUpperCase()} ${version}`.trim(),
      meaning: terms.map((term) => licences[term]).join(" "),
    };
  }
  const statement = host === "rightsstatements.org" && statements.find(([pattern]) => pattern.test(code));
  return { name: statement ? licences[statement[1]] : hostAndPath, meaning: "" };
}
