import { type Citation, type CitedName, onOneLine } from "./citation.ts";

/** Readers split a name at a comma, and some at "and". EndNote keeps a body's name whole if it ends in a comma. */
const risName = ({ name, isPerson }: CitedName) =>
  isPerson ? name : `${name.replaceAll(",", "").replaceAll(" and ", " & ")},`;

/** "YYYY/MM/DD/other", where the last part holds an estimate in words. */
function risDate({ date, exactDate: [year, month = "", day = ""] }: Citation): string | undefined {
  return year ? `${year}/${month}/${day}/` : date && `///${date.replaceAll("/", "–")}`;
}

export function writeRis(citation: Citation): string {
  const fields: [tag: string, value: string | undefined][] = [
    ["TY", citation.isPicture ? "ART" : "GEN"],
    ...citation.creators.map((creator): [string, string] => ["AU", risName(creator)]),
    ["TI", citation.title],
    ["T2", citation.collection],
    ["PY", citation.exactDate[0]],
    ["DA", risDate(citation)],
    ["CY", citation.city],
    ["PB", citation.institute],
    ["DB", citation.institute],
    ["AN", citation.code],
    ["UR", citation.url],
  ];
  const lines = fields.flatMap(([tag, value]) => (value ? `${tag}  - ${onOneLine(value)}` : []));
  return [...lines, "ER  - ", ""].join("\r\n");
}
