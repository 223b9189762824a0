// Finds where the records stand in a JSON or XML file, from a sample of its start.

import { asList, isJsonObject, type JsonObject, type JsonValue, objectsIn } from "../../../json/value.ts";
import { findSheet } from "../sheets/choose-sheet.ts";
import type { TableOptions } from "../table.ts";
import { asNamedValue, fieldsOf } from "./fields.ts";

/** In a path: every member of an object that is keyed by id. */
export const ANY_KEY = "*";

/** The objects that the sample has at one path. */
export interface Level {
  /** Keys from the top. Lists are passed through. */
  path: string[];
  objects: JsonObject[];
  parent?: Level;
}

const RECORD_NAME =
  /(^|[-_:])(records?|rows?|items?|objects?|entry|entries|docs?|documents?|tuple|photos?|photographs?|features)$/i;
const LIST_NAME = /^(\w*list|\w*set|results?|data|hits|response|@graph|_embedded)$/i;
/** A list that says something about its record, however much it holds. */
const ATTRIBUTE_LIST =
  /^(places?|locations?|addresses|tags?|subjects?|keywords?|categories|creators?|authors?|photographers?|makers?|people|persons?|names|dates|dimensions|measures|comments)$/i;
/** What stands around records has a few fields of its own at most: a count, a date, the name of a box. */
const MAX_WRAPPER_FIELDS = 4;
const COMPARED_OBJECTS = 200;

function countValues(value: JsonValue | undefined): number {
  if (value === undefined || value === null || value === "") return 0;
  if (typeof value !== "object") return 1;
  return Object.values(value).reduce((sum: number, member) => sum + countValues(member), 0);
}

const fieldNames = (objects: JsonObject[]) => [
  ...new Set(objects.slice(0, COMPARED_OBJECTS).flatMap((object) => [...fieldsOf(object).keys()])),
];

/** Its members are objects whose keys are numbers or codes, or that mostly have the same fields. */
function isKeyedById(object: JsonObject): boolean {
  const members = Object.values(object).filter((member) => member !== null);
  const objects = members.filter(isJsonObject);
  const [first, ...others] = objects.slice(0, COMPARED_OBJECTS).map(Object.keys);
  if (!first || objects.length < members.length) return false;
  if (Object.keys(object).every((key) => /\d/.test(key))) return true;
  const alike = others.filter((keys) => keys.filter((key) => first.includes(key)).length * 2 > keys.length);
  return alike.length * 2 > others.length;
}

function levelsBelow(parent: Level, mayBeKeyed: boolean): Level[] {
  const { path, objects } = parent;
  const [only, second] = objects;
  if (mayBeKeyed && only && !second && isKeyedById(only))
    return [{ path: [...path, ANY_KEY], objects: Object.values(only).filter(isJsonObject), parent }];
  const byKey = new Map<string, JsonObject[]>();
  for (const [key, member] of objects.flatMap(Object.entries)) {
    const members = byKey.get(key) ?? [];
    for (const object of objectsIn(member)) if (!asNamedValue(object)) members.push(object);
    if (members.length > 0) byKey.set(key, members);
  }
  return [...byKey].map(([key, members]) => ({ path: [...path, key], objects: members, parent }));
}

export interface LayoutHints extends Pick<TableOptions, "knowsHeader" | "sheet"> {
  /** False for XML, whose names are never ids. */
  mayBeKeyed: boolean;
}

function descend(level: Level, hints: LayoutHints): Level {
  const weighed = levelsBelow(level, hints.mayBeKeyed).map((below) => {
    const key = below.path.at(-1) ?? "";
    const isNamed = RECORD_NAME.test(key) || LIST_NAME.test(key);
    const share = countValues(below.objects) / countValues(level.objects);
    // Facets and diagnostics can outweigh a short list of results.
    return { below, key, isNamed, share, weight: isNamed ? share * 4 : share };
  });
  const [best] = weighed.sort((a, b) => b.weight - a.weight);
  if (!best) return level;
  const deeper = descend(best.below, hints);
  if (best.key === ANY_KEY) return deeper;

  const outer = fieldNames(level.objects.map((object) => ({ ...object, [best.key]: undefined })));
  const inner = fieldNames(deeper.objects);
  const countKnown = (names: string[]) => names.filter((name) => hints.knowsHeader?.(name)).length;
  const isWrapper = outer.length <= MAX_WRAPPER_FIELDS && inner.length > outer.length;
  const saysMore = countKnown(inner) > countKnown(outer) || countKnown(outer) === 0;
  if (level.objects.length > 1) {
    if (ATTRIBUTE_LIST.test(best.key)) return level;
    const isGroupOfRecords = isWrapper && deeper.objects.length > level.objects.length && inner.length > 1;
    return isGroupOfRecords && (countKnown(inner) > countKnown(outer) || best.isNamed) && saysMore ? deeper : level;
  }
  const isOnlyRecord = RECORD_NAME.test(level.path.at(-1) ?? "") && outer.length > MAX_WRAPPER_FIELDS;
  if (isOnlyRecord) return level;
  if (deeper.objects.length > 1 && best.share > 0.6) return deeper;
  return (isWrapper || best.isNamed) && saysMore ? deeper : level;
}

const MAX_CHOICE_DEPTH = 5;
const MAX_CHOICES = 30;

export const nameOfLevel = ({ path }: Level) => path.join("/") || "/";

/** Every list of objects that could be the records, the outermost first. */
export function choicesOfLevel(tops: JsonValue[], hints: LayoutHints): Level[] {
  const levels: Level[] = [{ path: [], objects: tops.flatMap(objectsIn) }];
  const choices: Level[] = [];
  // The loop also visits the levels that it appends.
  for (const level of levels) {
    if (level.objects.length > (level.parent?.objects.length ?? 1)) choices.push(level);
    if (choices.length === MAX_CHOICES) break;
    if (level.path.length < MAX_CHOICE_DEPTH) levels.push(...levelsBelow(level, hints.mayBeKeyed));
  }
  return choices;
}

/** The level that `sheet` names, or else the likeliest. */
export function findRecordLevel(source: string, tops: JsonValue[], hints: LayoutHints): Level {
  const likeliest = descend({ path: [], objects: tops.flatMap(objectsIn) }, hints);
  if (hints.sheet === undefined) return likeliest;
  const levels = choicesOfLevel(tops, hints);
  if (levels.length === 0) levels.push(likeliest);
  const sheets = levels.map((level) => ({ name: nameOfLevel(level), hidden: false, level }));
  return findSheet(hints.sheet, { sheets, source }).level;
}

/** What is read at one time: the record, or the outermost group of records, whose fields each of them gets. */
export function streamedPath(level: Level): string[] {
  let outermost = level;
  for (let above = level.parent; above; above = above.parent) if (above.objects.length > 1) outermost = above;
  return outermost.path;
}

export const startsWithPath = (keys: readonly string[], path: readonly string[]) =>
  path.every((key, depth) => depth < keys.length && (key === ANY_KEY || key === keys[depth]));

/** The records in a streamed value, each with the fields of the groups around it, named after those groups. */
export function* recordsWithin(group: JsonObject, name: string, path: readonly string[]): Generator<JsonObject> {
  const [key, ...rest] = path;
  if (key === undefined) {
    yield group;
    return;
  }
  const { [key]: members, ...own } = group;
  for (const member of objectsIn(members).filter((each) => countValues(each) > 0))
    for (const record of recordsWithin(member, key, rest)) yield { ...record, [name]: [...asList(record[name]), own] };
}
