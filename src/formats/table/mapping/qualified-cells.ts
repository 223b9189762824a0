// A value may come with a word that says what it is: in the column that a rule names under `by`, or in front of it,
// as in Islandora's "relators:pht:person:Edith Marrow". Such a cell is dealt out to the targets that its words name.
import { readNumber } from "../../../model/measures/read.ts";
import { addToMultimap } from "../../../model/multimap.ts";
import { DONOR_ROLE } from "../../../model/names/words.ts";
import { problem } from "../../../problems/problem.ts";
import { answerIn } from "../../access/value.ts";
import { splitCell } from "../../common/cell-values.ts";
import { memoizeByText } from "../../common/memoize.ts";
import type { FieldProblem } from "../../import-source.ts";
import { termsIn } from "../proposal/words/lexicon.ts";
import { isAsideTerm, isPrivateTerm, type Term } from "../proposal/words/terms.ts";
import type { MappedCell } from "./row-builder.ts";
import { namedTargets, targetNamed } from "./targets.ts";

const NAME_TARGETS = ["creator", "name"];
const TERM_TARGETS = ["subject", "classification", "place", "depicted"];

/** MARC's codes for roles. */
const RELATORS: Record<string, string> = {
  ...{ pht: "photographer", cre: "creator", aut: "creator", att: "creator", art: "artist", pbl: "publisher" },
  ...{ arc: "architect", scl: "sculptor", egr: "engraver", ltg: "lithographer", ill: "illustrator", dsr: "designer" },
  ...{ dpc: "depicted", cph: "copyright holder", dnr: "donor", dpt: "depositor", len: "lender", sll: "seller" },
  ...{ own: "owner", fmo: "former owner", cli: "client", mdc: "cataloguer" },
};
/** The type that may follow the role, such as "corporate_body:", is left for the reader of names. */
const RELATION = /^relators:([a-z]{3}):(.+)$/s;
const VOCABULARY =
  /^(subject|geo_location|person|corporate_body|family|genre|physical_form|temporal_subjects|tags):(\S.*)$/s;

/** For each kind of column, the target that each term leads to. The first that fits is taken. */
const NAME_ROUTES: [Term[], string][] = [
  [["rightsHolder"], "copyright holder"],
  [["photographer", "creator", "artist", "creation"], "creator"],
  [["workMaker"], "maker of the work shown"],
  [["shown", "people", "subject"], "depicted"],
];
const FORMER_OWNERS: Term[] = ["source", "owner", "provenance"];
const TERM_ROUTES: [Term[], string][] = [
  [["place", "town", "coordinates"], "place"],
  [["classification", "objectType"], "classification"],
  [["people"], "depicted"],
];
const SIDES = ["height", "width", "depth", "diameter"] as const;

const termsOfKind = memoizeByText((kind) => [...termsIn(RELATORS[kind] ?? kind)]);

/** Undefined for a value that is not for the public, or that is of another event than the making of the picture. */
function targetForKind(to: string, kind: string): string | undefined {
  if (kind === "") return to;
  const answer = answerIn(kind);
  if (answer) return answer === "yes" ? to : undefined;
  const terms = termsOfKind(kind);
  const routeIn = (routes: [Term[], string][]) =>
    routes.find(([wanted]) => wanted.some((term) => terms.includes(term)))?.[1];
  if (terms.some((term) => isPrivateTerm(term) || isAsideTerm(term))) return undefined;
  if (NAME_TARGETS.includes(to)) {
    const namesFormerOwner = terms.some((term) => FORMER_OWNERS.includes(term)) || DONOR_ROLE.test(kind);
    return namesFormerOwner ? undefined : (routeIn(NAME_ROUTES) ?? "name");
  }
  if (to === "subject") return routeIn(TERM_ROUTES) ?? to;
  if (terms.includes("creation") || terms.includes("shown")) return to;
  const isOfPrint = terms.includes("print") || terms.includes("issued");
  return to === "date" && isOfPrint ? "print date" : undefined;
}

const listIn = (cell: MappedCell | undefined) => (cell ? splitCell(cell.text, cell.separator) : []);
const blankIfNull = (text = "") => (text === "NULL" ? "" : text);
/** A single word holds for all the values. */
const entryFor = (list: string[], at: number) => blankIfNull(list[list.length === 1 ? 0 : at]);

/** "Image height" 9 and "Image width" 14 become "Image: 9 x 14 cm". Undefined unless every figure finds its place. */
function measuresText(cell: MappedCell, kinds: string[], units: string[]): [to: string, text: string][] | undefined {
  const sizes = new Map<string, Partial<Record<(typeof SIDES)[number] | "unit", string>>>();
  for (const [at, figure] of listIn(cell).entries()) {
    const kind = kinds[at] ?? "";
    const side = SIDES.find((each) => termsOfKind(kind).includes(each));
    const part = kind
      .split(" ")
      .filter((word) => side && !termsOfKind(word).includes(side))
      .join(" ");
    if (!side || readNumber(figure) === undefined || sizes.get(part)?.[side]) return undefined;
    sizes.set(part, { ...sizes.get(part), [side]: figure, unit: entryFor(units, at) });
  }
  return [...sizes].flatMap(([part, size]): [string, string][] => {
    const { height, width, depth, unit } = size;
    const figures = [height, width, depth].filter(Boolean).join(" x ");
    if (height && width) return [["dimensions", `${part && `${part}: `}${figures} ${unit}`.trim()]];
    return SIDES.flatMap((side) => (size[side] ? [[side, `${size[side]} ${unit}`.trim()]] : []));
  });
}

function valuesWithKinds(cell: MappedCell, kinds: string[]): { text: string; kind: string }[] {
  // One word for a whole cell leaves the cell as it is, since it may be prose.
  const texts = kinds.length === 1 ? [cell.text] : listIn(cell);
  return texts.map(blankIfNull).flatMap((text, at) => {
    const [, prefix, rest] = RELATION.exec(text) ?? VOCABULARY.exec(text) ?? [];
    // Before a maker's name, "person" says what the name is and not what the person did.
    const kind = NAME_TARGETS.includes(cell.to) && !RELATION.test(text) ? undefined : prefix;
    return text === "" ? [] : [{ text: rest ?? text, kind: kind ?? entryFor(kinds, at) }];
  });
}

const retargeted = (cell: MappedCell, to: string, text: string): MappedCell => ({
  ...cell,
  to,
  text,
  target: targetNamed(to) ?? namedTargets.keep,
});

function dealOut(cell: MappedCell, cells: readonly MappedCell[], remarks: FieldProblem[]): MappedCell[] {
  const kinds = listIn(cells.find(({ header }) => header === cell.by));
  const kept = retargeted(cell, "keep", cell.text);
  if (cell.to === "dimensions" && kinds.length > 0 && !answerIn(kinds[0] ?? "")) {
    const measures = measuresText(cell, kinds, listIn(cells.find(({ to }) => to === "unit")));
    if (!measures)
      remarks.push({ field: cell.header, ...problem("value-of-other-kind", { text: cell.text, kind: kinds }) });
    return measures?.map(([to, text]) => retargeted(cell, to, text)) ?? [kept];
  }
  const textsByTarget = new Map<string, string[]>();
  let keepsCell = false;
  for (const { text, kind } of valuesWithKinds(cell, kinds)) {
    const to = targetForKind(cell.to, kind);
    if (to) addToMultimap(textsByTarget, to, text);
    else remarks.push({ field: cell.header, ...problem("value-of-other-kind", { text, kind }) });
    keepsCell ||= !to;
  }
  const dealt = [...textsByTarget].map(([to, texts]) => retargeted(cell, to, texts.join(cell.separator || " | ")));
  return keepsCell ? [...dealt, kept] : dealt;
}

const hasPrefix = ({ to, text }: MappedCell) =>
  text.includes(":") &&
  (NAME_TARGETS.includes(to) || TERM_TARGETS.includes(to)) &&
  splitCell(text).some((piece) => RELATION.test(piece) || VOCABULARY.test(piece));

/** The row's cells, with each qualified one replaced by a cell for each target that its values go to. */
export function resolveQualifiedCells(cells: readonly MappedCell[]): {
  cells: readonly MappedCell[];
  remarks: FieldProblem[];
} {
  const remarks: FieldProblem[] = [];
  const isQualified = (cell: MappedCell) => cell.by !== undefined || hasPrefix(cell);
  if (!cells.some(isQualified)) return { cells, remarks };
  return { cells: cells.flatMap((cell) => (isQualified(cell) ? dealOut(cell, cells, remarks) : [cell])), remarks };
}
