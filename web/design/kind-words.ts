// What the screens call each kind of record.
import type { Kind } from "../../src/model/elements/kinds.ts";
import { t } from "../language/words.ts";

interface KindWords {
  noun: string;
  plural: string;
  newTitle: string;
  counted(count: number): string;
}

const words: Record<Kind, KindWords> = {
  institute: {
    noun: t("institute"),
    plural: t("institutes"),
    newTitle: t("New institute"),
    counted: (count) => t("{count, plural, one {# institute} other {# institutes}}", { count }),
  },
  acquisition: {
    noun: t("acquisition"),
    plural: t("acquisitions"),
    newTitle: t("New acquisition"),
    counted: (count) => t("{count, plural, one {# acquisition} other {# acquisitions}}", { count }),
  },
  collection: {
    noun: t("collection"),
    plural: t("collections"),
    newTitle: t("New collection"),
    counted: (count) => t("{count, plural, one {# collection} other {# collections}}", { count }),
  },
  grouping: {
    noun: t("folder"),
    plural: t("folders and series"),
    newTitle: t("New folder"),
    counted: (count) => t("{count, plural, one {# folder} other {# folders}}", { count }),
  },
  item: {
    noun: t("item"),
    plural: t("items"),
    newTitle: t("New item"),
    counted: (count) => t("{count, plural, one {# item} other {# items}}", { count }),
  },
  photograph: {
    noun: t("original"),
    plural: t("originals"),
    newTitle: t("New original"),
    counted: (count) => t("{count, plural, one {# original} other {# originals}}", { count }),
  },
  "digital-file": {
    noun: t("scan"),
    plural: t("scans"),
    newTitle: t("New scan"),
    counted: (count) => t("{count, plural, one {# scan} other {# scans}}", { count }),
  },
  actor: {
    noun: t("name"),
    plural: t("names"),
    newTitle: t("New name"),
    counted: (count) => t("{count, plural, one {# name} other {# names}}", { count }),
  },
  concept: {
    noun: t("term"),
    plural: t("terms"),
    newTitle: t("New term"),
    counted: (count) => t("{count, plural, one {# term} other {# terms}}", { count }),
  },
  work: {
    noun: t("work"),
    plural: t("works"),
    newTitle: t("New work"),
    counted: (count) => t("{count, plural, one {# work} other {# works}}", { count }),
  },
  profile: {
    noun: t("form"),
    plural: t("forms"),
    newTitle: t("New form"),
    counted: (count) => t("{count, plural, one {# form} other {# forms}}", { count }),
  },
  story: {
    noun: t("story"),
    plural: t("stories"),
    newTitle: t("New story"),
    counted: (count) => t("{count, plural, one {# story} other {# stories}}", { count }),
  },
};

export const nounFor = (kind: Kind) => words[kind].noun;

export const pluralNounFor = (kind: Kind) => words[kind].plural;

export const shortPluralFor = (kind: Kind) => (kind === "grouping" ? t("folders") : pluralNounFor(kind));

export const newTitleFor = (kind: Kind) => words[kind].newTitle;

/** "3 scans". */
export const countOf = (kind: Kind, count: number) => words[kind].counted(count);
