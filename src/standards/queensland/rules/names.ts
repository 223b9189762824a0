// Sections 6 and 7: creators and contributors. A rights holder is named as in a copyright statement (17.3).

import type { Document } from "../../../model/elements/by-kind.ts";
import { isPlainObject, rewriteDocument } from "../../../model/elements/walk.ts";
import { UNKNOWN_NAME } from "../../../model/names/words.ts";
import { isOriginal } from "../../../model/records/summary.ts";
import { problem } from "../../../problems/problem.ts";
import type { Fix, RuleInput, StyleRule } from "../../finding.ts";
import { checkText, relinkFix, textFieldsAt, warningAt } from "./fields.ts";
import { singleValueRule } from "./headings.ts";
import { corporateBodyRules, isStudio, lifeDateRules, personRules, qualifierRule, studioRules } from "./name-forms.ts";

/** 6.1: who made a scan or a later copy is not the creator. */
const creatorsOf = (input: RuleInput) =>
  input.kind === "item" || input.kind === "collection" || input.kind === "grouping" || isOriginal(input)
    ? textFieldsAt(input, `${input.kind}.creators.actor`)
    : [];

function actorAt(input: RuleInput, id: string) {
  const actor = input.linked(id);
  return actor?.kind === "actor" && actor.document.name ? { ...actor.document, name: actor.document.name } : undefined;
}

function rulesForName(name: string, type: Document<"actor">["type"]) {
  if (isStudio(name)) return [...studioRules, ...corporateBodyRules];
  if (type === "person") return [...personRules, qualifierRule];
  return type === "corporation" ? corporateBodyRules : [];
}

export const nameForms: StyleRule = (input) =>
  [...creatorsOf(input), ...textFieldsAt(input, "item.names.actor")].flatMap((field) => {
    const actor = actorAt(input, field.text);
    if (!actor || actor.name === "Unknown") return [];
    if (UNKNOWN_NAME.test(actor.name))
      return [warningAt(field, "6.3", problem("style-unknown-creator", { name: actor.name }))];
    const { name, type = "person", lifeDates = "" } = actor;
    const isPerson = type === "person" && !isStudio(name);
    const rules = rulesForName(name, type);
    const corrected = (text: string, change: Document<"actor">) =>
      relinkFix(input, field, text, { kind: "actor", document: { ...actor, ...change } });
    return [
      ...checkText(field, name, [singleValueRule("3.4"), ...rules], (text) => corrected(text, { name: text })),
      ...checkText(field, lifeDates, isPerson ? lifeDateRules : [], (text) =>
        corrected(`${name}, ${text}`, { lifeDates: text }),
      ),
    ];
  });

function moveToContributorsFix(input: RuleInput, index: number, name: string): Fix | null {
  if (input.kind !== "item" && input.kind !== "photograph") return null;
  const { actor, note, during, extent, function: role = "photographer" } = input.document.creators?.[index] ?? {};
  // A contributor has no element for an extent or another function, so the move would lose them.
  if (extent || (role !== "photographer" && role !== "creator")) return null;
  const isMoved = (entry: unknown, path: string) =>
    path === `${input.kind}.creators` && isPlainObject(entry) && entry.actor === actor;
  const removeCreator = (document: Document) =>
    rewriteDocument(input.kind, document, (entry, _element, path) => (isMoved(entry, path) ? undefined : entry));
  const addContributor = (document: Document<"item">): Document<"item"> => {
    const names = document.names ?? [];
    if (!note && !during && names.some((each) => each.actor === actor && each.function !== "depicted")) return document;
    return {
      ...document,
      names: [...names, { actor, function: "related", ...(note && { note }), ...(during && { during }) }],
    };
  };
  const fix = { text: name, removesCreator: true };
  if (input.kind === "photograph") return { ...fix, apply: removeCreator, applyToItem: addContributor };
  return {
    ...fix,
    apply: (document) =>
      removeCreator({ ...document, names: addContributor("names" in document ? { names: document.names } : {}).names }),
  };
}

export const studios: StyleRule = (input) =>
  creatorsOf(input).flatMap((field) => {
    const name = actorAt(input, field.text)?.name ?? "";
    if (!isStudio(name)) return [];
    // With a comma, the name may hold the photographer's too.
    const fix = /^[^(]*,/.test(name) ? null : moveToContributorsFix(input, field.index ?? 0, name);
    return [warningAt(field, "6.21", problem("style-studio-as-creator", { name }), fix)];
  });
