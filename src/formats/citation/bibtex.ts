import { type Citation, type CitedName, onOneLine } from "./citation.ts";

/** BibTeX counts braces even after a backslash, so those are written as commands too. */
const COMMANDS: Record<string, string> = {
  "\\": "textbackslash",
  "{": "textbraceleft",
  "}": "textbraceright",
  "~": "textasciitilde",
  "^": "textasciicircum",
};

const escaped = (text: string) =>
  onOneLine(text).replace(/[\\{}~^&%$#_]/g, (sign) => (COMMANDS[sign] ? `{\\${COMMANDS[sign]}}` : `\\${sign}`));

/** A second pair of braces keeps a style from changing the capitals, or from splitting a name. */
const kept = (text: string) => `{${escaped(text)}}`;

function bibtexName({ name, isPerson }: CitedName): string {
  const wouldBeMisread = /\band\b/i.test(name) || name.split(",").length > 2;
  return isPerson && !wouldBeMisread ? escaped(name) : kept(name);
}

export function writeBibtex(citation: Citation): string {
  const { exactDate, date } = citation;
  const heldAt = [citation.institute, citation.collection, citation.code].filter(Boolean).join(", ");
  const fields = {
    author: citation.creators.map(bibtexName).join(" and "),
    title: kept(citation.title),
    year: exactDate[0] ?? escaped(date ?? ""),
    date: exactDate.length > 1 ? exactDate.join("-") : "",
    howpublished: escaped(heldAt),
    url: citation.url,
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? `  ${name} = {${value}}` : []));
  return `@misc{fototeca-${citation.id},\n${lines.join(",\n")}\n}\n`;
}
