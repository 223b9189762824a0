// Sections 6 and 7: creators and contributors. A rights holder is named as in a copyright statement (17.3).

import type { Document } from "../../../model/elements/by-kind.ts";
import { isPlainObject, rewriteDocument } from "../../../model/elements/walk.ts";
import { UNKNOWN_NAME } from "../../../model/names/words.ts";
import { isOriginal } from "../../../model/records/summary.ts";
import { problem } from "../../../problems/problem.ts";
import type { Fix, RuleInput, StyleRule } from "../../finding.ts";
import { checkText, relinkFix, textFieldsAt, warningAt } from "./fields.ts";
import { singleValueRule } from "./headings.ts";
import { bodyRules, isStudio, lifeDateRules, personRules, studioRules } from "./name-forms.ts";

/** 6.1: who made a scan or a later copy is not the creator. */
const creatorsOf = (subject: RuleInput) =>
  subject.kind === "item" || subject.kind === "collection" || subject.kind === "grouping" || isOriginal(subject)
    ? textFieldsAt(subject, `${subject.kind}.creators.actor`)
    : [];

function actorAt(subject: RuleInput, id: string) {
  const actor = subject.linked(id);
  return actor?.kind === "actor" && actor.document.name ? { ...actor.document, name: actor.document.name } : undefined;
}

export const nameForms: StyleRule = (subject) =>
  [...creatorsOf(subject), ...textFieldsAt(subject, "item.names.actor")].flatMap((field) => {
    const actor = actorAt(subject, field.text);
    if (!actor || actor.name === "Unknown") return [];
    if (UNKNOWN_NAME.test(actor.name))
      return [warningAt(field, "6.3", problem("style-unknown-creator", { name: actor.name }))];
    const { name, type = "person", lifeDates = "" } = actor;
    const isPerson = type === "person" && !isStudio(name);
    const rules = isStudio(name)
      ? [...studioRules, ...bodyRules]
      : isPerson
        ? [...personRules, ...bodyRules.slice(0, 1)]
        : type === "corporation"
          ? bodyRules
          : [];
    const corrected = (text: string, change: Document<"actor">) =>
      relinkFix(subject, field, text, { kind: "actor", document: { ...actor, ...change } });
    return [
      ...checkText(field, name, [singleValueRule("3.4"), ...rules], (text) => corrected(text, { name: text })),
      ...checkText(field, lifeDates, isPerson ? lifeDateRules : [], (text) =>
        corrected(`${name}, ${text}`, { lifeDates: text }),
      ),
    ];
  });

function moveToContributorsFix(subject: RuleInput, index: number, name: string): Fix | null {
  if (subject.kind !== "item" && subject.kind !== "photograph") return null;
  const { actor, note, during, extent, function: part = "photographer" } = subject.document.creators?.[index] ?? {};
  // A contributor has no place for these.
  if (extent || (part !== "photographer" && part !== "creator")) return null;
  const isMoved = (entry: unknown, path: string) =>
    path === `${subject.kind}.creators` && isPlainObject(entry) && entry.actor === actor;
  const removeCreator = (document: Document) =>
    rewriteDocument(subject.kind, document, (entry, _element, path) => (isMoved(entry, path) ? undefined : entry));
  const addContributor = (document: Document<"item">): Document<"item"> => {
    const names = document.names ?? [];
    if (!note && !during && names.some((each) => each.actor === actor && each.function !== "depicted")) return document;
    return {
      ...document,
      names: [...names, { actor, function: "related", ...(note && { note }), ...(during && { during }) }],
    };
  };
  const fix = { text: name, removesCreator: true };
  if (subject.kind === "photograph") return { ...fix, apply: removeCreator, applyToItem: addContributor };
  return {
    ...fix,
    apply: (document) =>
      removeCreator({ ...document, names: addContributor("names" in document ? { names: document.names } : {}).names }),
  };
}

export const studios: StyleRule = (subject) =>
  creatorsOf(subject).flatMap((field) => {
    const name = actorAt(subject, field.text)?.name ?? "";
    if (!isStudio(name)) return [];
    // With a comma, the name may hold the photographer's too.
    const fix = /^[^(]*,/.test(name) ? null : moveToContributorsFix(subject, field.index ?? 0, name);
    return [warningAt(field, "6.21", problem("style-studio-as-creator", { name }), fix)];
  });
