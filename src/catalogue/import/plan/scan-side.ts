import { parse } from "node:path";
import { scanViews } from "../../../model/lists/daguerreobase.ts";
import { searchTokens } from "../../../model/search/fold.ts";

const SIDE_LETTERS: Record<string, string> = { r: "recto", v: "verso" };

/** The side that a scan's name ends in. Plain words count alone or after a number: "Looking back.jpg" is no verso. */
export function sideFromFileName(fileName: string) {
  const words = searchTokens(parse(fileName).name.replace(/(\d)(\p{L})/gu, "$1 $2"));
  const [before = "", last = ""] = ["", ...words].slice(-2);
  const side = scanViews.match(last.length === 1 ? (SIDE_LETTERS[last] ?? "") : last);
  if (side !== "recto" && side !== "verso") return undefined;
  if (before === "case") return scanViews.match(`case ${side}`);
  const isAlone = words.length === 1 && last.length > 1;
  return last === side || isAlone || /\d$/.test(before) ? side : undefined;
}
