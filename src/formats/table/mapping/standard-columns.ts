// Which element each column of a table stands for, where the standard gives one name to several.
import { readDate } from "../../../model/dates/read.ts";
import type { Standard } from "../../../model/elements/declare.ts";
import { isKind } from "../../../model/elements/kinds.ts";
import { elementsOnPath } from "../../../model/elements/reference.ts";
import { yesOrNo } from "../../../model/lists/description.ts";
import { readNumber } from "../../../model/measures/read.ts";
import { headerTokens } from "./header-tokens.ts";
import type { SampledColumn } from "./sampled-column.ts";
import { fieldNumbered, fieldsNamed, ROW_KINDS, type StandardField } from "./standard-fields.ts";
import { targetNamed } from "./targets.ts";

const kindOf = ({ element }: StandardField) => element.path.slice(0, element.path.indexOf("."));
const groupOf = ({ element }: StandardField) => element.path.slice(0, element.path.lastIndexOf("."));
const depthOf = ({ element }: StandardField) => element.path.split(".").length;
const withinKind = ({ element }: StandardField) => element.path.replace(/^(item|photograph|digital-file)\./, "");
const isOfRow = (field: StandardField) => ROW_KINDS.some((kind) => kind === kindOf(field));

/** A repeated header has its count behind it. */
const nameIn = (header: string) => header.replace(/ \(\d+\)$/, "");
const isOneWord = (name: string) => headerTokens(name).length === 1;

function declarationsOf({ element }: StandardField) {
  const [kind = "", ...names] = element.path.split(".");
  return (isKind(kind) && elementsOnPath(kind, names.join("."))) || [];
}

/** Undefined for an element that takes any words. */
function valuesFit(field: StandardField, samples: string[]): boolean | undefined {
  const declared = declarationsOf(field).at(-1);
  const mostly = (test: (text: string) => unknown) => samples.filter(test).length * 2 >= samples.length;
  if (declared?.type === "flag") return mostly(yesOrNo.match);
  if (declared?.type === "number") return mostly(readNumber);
  if (declared?.type === "date") return mostly((text) => readDate(text).edtf);
  return declared?.type === "choice" && !declared.open ? mostly(declared.list.match) : undefined;
}

/** One word says little: "Value" may be a price, "Provenance" a donor's story and "Origin" a lender. */
function isTelling(name: string, field: StandardField): boolean {
  const { official, element } = field;
  if (kindOf(field) === "institute") return /^institut/i.test(name);
  if (!isOneWord(name) || (element.staffOnly && isOfRow(field))) return true;
  if (standsAlone(field) && (element.type === "date" || element.scheme === "places")) return true;
  const declared = declarationsOf(field).at(-1);
  const isProse = declared?.type === "text" && declared.long === true;
  if (depthOf(field) > 2 || isProse || targetNamed(field.to)?.isDeferredLink) return false;
  return official || element.type === "flag" || (element.type === "choice" && !element.open);
}

/** A group's first part is what the group is about. The others, such as "Value", mean nothing without it. */
function standsAlone(field: StandardField): boolean {
  const [group, part, deeper] = declarationsOf(field);
  const isFirstPart = group?.type === "group" && Object.values(group.of)[0] === part && !deeper;
  return field.official && isOfRow(field) && (depthOf(field) === 2 || isFirstPart);
}

/** Of the elements that have one name: a staff-only one, else the standard's plainest. A label must be unique. */
function likeliest(all: StandardField[], standard: Standard, samples: string[]): StandardField | undefined {
  const rivals = all.some(isOfRow) ? all.filter(isOfRow) : all;
  // "Related Image" is a record or words. Words can always be read.
  const official = rivals.filter(
    (each) => each.official && (rivals.length === 1 || !targetNamed(each.to)?.isDeferredLink),
  );
  if (official.length === 0) return new Set(rivals.map(withinKind)).size === 1 ? rivals[0] : undefined;
  // SEPIADES repeats whole groups on each level, and a table's rows are as a rule single items.
  if (standard === "sepiades") return official.toSorted((a, b) => rankOf(a) - rankOf(b))[0];
  const shallowest = Math.min(...official.map(depthOf));
  const plainest = official.filter((each) => depthOf(each) === shallowest);
  return (
    official.find(({ element }) => element.staffOnly) ??
    plainest.find((each) => samples.length > 0 && valuesFit(each, samples)) ??
    plainest.find((each) => valuesFit(each, samples) === undefined) ??
    plainest[0]
  );
}

/** The single item's elements in the order in which SEPIADES prints them, and then the other levels'. */
const rankOf = ({ tag }: StandardField) => (tag.startsWith("E.") ? Number(tag.slice(2, 5)) : 10);

/** The rival that is a part of the same group as the neighbour, the innermost first. */
function inGroupOf(neighbour: StandardField | undefined, rivals: StandardField[]): StandardField | undefined {
  const holdsNeighbour = (field: StandardField) => `${neighbour?.element.path}.`.startsWith(`${groupOf(field)}.`);
  return rivals
    .filter((field) => field.tag !== "" && depthOf(field) > 2 && holdsNeighbour(field))
    .toSorted((a, b) => depthOf(b) - depthOf(a))[0];
}

const CDWA_CATEGORY = /^Related Visual Documentation\W+(?:Image - )?/i;

/** CDWA prints a subcategory after those above it: "Image View - View Date - Earliest Date". */
function fieldInChain(name: string): StandardField | undefined {
  const steps = name.replace(CDWA_CATEGORY, "").split(/ [-–—] /);
  let above: StandardField | undefined;
  for (const [at, step] of steps.entries()) {
    const underPrevious = at > 0 ? fieldsNamed(`${steps[at - 1]} ${step}`, "cdwa") : [];
    const rivals = underPrevious.length > 0 ? underPrevious : fieldsNamed(step, "cdwa");
    above = inGroupOf(above, rivals) ?? likeliest(rivals, "cdwa", []);
    if (!above) return undefined;
  }
  return steps.length > 1 || CDWA_CATEGORY.test(name) ? above : undefined;
}

/** What a header means in the standard, whatever stands beside it. */
export function fieldNamed({ header, samples }: SampledColumn, standard: Standard): StandardField | undefined {
  const name = nameIn(header);
  const certain = fieldNumbered(name) ?? (standard === "cdwa" ? fieldInChain(name) : undefined);
  if (certain) return certain;
  const field = likeliest(fieldsNamed(name, standard), standard, samples);
  return field && isTelling(name, field) ? field : undefined;
}

class ColumnReader {
  private readonly alone: (StandardField | undefined)[];
  private readonly taken = new Set<string>();
  private previous: StandardField | undefined;

  constructor(
    private readonly columns: readonly SampledColumn[],
    private readonly standard: Standard,
    private readonly hasUsualMeaning: (header: string) => boolean,
  ) {
    this.alone = columns.map((column) => fieldNamed(column, standard));
  }

  read(): (StandardField | undefined)[] {
    return this.columns.map((column, at) => {
      const found = this.fieldOf(column, at);
      // "Status" may as well say "draft", and must then be left to what holds rows back.
      const misfits = found && isOneWord(nameIn(column.header)) && valuesFit(found, column.samples) === false;
      const field = misfits ? undefined : found;
      if (field) this.taken.add(field.to);
      this.previous = field?.to === "keep" ? this.previous : field;
      return field;
    });
  }

  private fieldOf(column: SampledColumn, at: number): StandardField | undefined {
    const name = nameIn(column.header);
    const rivals = fieldNumbered(name) ? [] : fieldsNamed(name, this.standard);
    if (rivals.length === 0) return this.alone[at];
    const free = rivals.filter(
      ({ to }) => !this.taken.has(to) && (rivals.length === 1 || !targetNamed(to)?.isDeferredLink),
    );
    const beside = inGroupOf(this.previous, free) ?? this.onLevelOfPrevious(free, name, at);
    if (beside) return { ...beside, official: true };
    const usual = this.alone[at] ?? this.vagueField(column, at, rivals);
    if (!usual) return inGroupOf(this.alone[at + 1], free);
    if (!this.taken.has(usual.to) || targetNamed(usual.to)?.allowsManyColumns) return usual;
    // The second "Time span from" is the print's.
    const isAnother = (field: StandardField) => field.tag !== usual.tag || withinKind(field) !== withinKind(usual);
    return free.find((field) => field.official && isOfRow(field) && isAnother(field)) ?? usual;
  }

  /** After an acquisition's column, "Name" is its source. An item keeps its own names unless they come again. */
  private onLevelOfPrevious(free: StandardField[], name: string, at: number): StandardField | undefined {
    const level = this.previous && kindOf(this.previous);
    if (!level || level === "item" || level === "photograph") return undefined;
    const comesAgain = this.columns.slice(at + 1).some(({ header }) => nameIn(header) === name);
    const alone = this.alone[at];
    const isItems = this.hasUsualMeaning(name) || (alone !== undefined && isOfRow(alone));
    const isOfLevel = ({ header }: SampledColumn) =>
      fieldsNamed(nameIn(header), this.standard).some((each) => kindOf(each) === level);
    const isWholeTable = (level === "acquisition" || level === "institute") && this.columns.every(isOfLevel);
    return comesAgain || isWholeTable || !isItems
      ? free.find((field) => field.official && kindOf(field) === level)
      : undefined;
  }

  /** A single word of the standard counts where another header shows that the table is written in it. */
  private vagueField(
    { header, samples }: SampledColumn,
    at: number,
    rivals: StandardField[],
  ): StandardField | undefined {
    const field = likeliest(rivals, this.standard, samples);
    const showsStandard = (other: SampledColumn, index: number) =>
      index !== at && this.alone[index]?.official && !this.hasUsualMeaning(other.header);
    const counts = this.hasUsualMeaning(header) || this.columns.some(showsStandard);
    return field && standsAlone(field) && counts ? field : undefined;
  }
}

/** For each column, its element in the standard. `hasUsualMeaning`: whether a header is known without a standard. */
export const fieldsOfColumns = (
  columns: readonly SampledColumn[],
  standard: Standard,
  hasUsualMeaning: (header: string) => boolean,
) => new ColumnReader(columns, standard, hasUsualMeaning).read();
