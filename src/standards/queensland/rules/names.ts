// Sections 6 and 7: creators and contributors. A rights holder is named as in a copyright statement (17.3).
import type { Document } from "../../../model/elements/by-kind.ts";
import { isFields, rewrite } from "../../../model/elements/walk.ts";
import { UNKNOWN } from "../../../model/names/words.ts";
import { isOriginal } from "../../../model/records/naming.ts";
import type { Fix, Rule, Subject } from "../../finding.ts";
import { fieldsAt, judged, relinked, warning } from "./fields.ts";
import { oneValue } from "./headings.ts";
import { bodyRules, isStudio, lifeDateRules, personRules, studioRules } from "./name-forms.ts";

/** 6.1: who made a scan or a later copy is not the creator. */
const creatorsOf = (subject: Subject) =>
  subject.kind === "item" || subject.kind === "collection" || subject.kind === "grouping" || isOriginal(subject)
    ? fieldsAt(subject, `${subject.kind}.creators.actor`)
    : [];

function actorAt(subject: Subject, id: string) {
  const actor = subject.linked(id);
  return actor?.kind === "actor" && actor.document.name ? { ...actor.document, name: actor.document.name } : undefined;
}

export const nameForms: Rule = (subject) =>
  [...creatorsOf(subject), ...fieldsAt(subject, "item.names.actor")].flatMap((field) => {
    const actor = actorAt(subject, field.text);
    if (!actor || actor.name === "Unknown") return [];
    if (UNKNOWN.test(actor.name))
      return [warning(field, "6.3", `Leave out "${actor.name}": a record without a creator says "Unknown"`)];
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
      relinked(subject, field, text, { kind: "actor", document: { ...actor, ...change } });
    return [
      ...judged(field, name, [oneValue("3.4"), ...rules], (text) => corrected(text, { name: text })),
      ...judged(field, lifeDates, isPerson ? lifeDateRules : [], (text) =>
        corrected(`${name}, ${text}`, { lifeDates: text }),
      ),
    ];
  });

function movedToContributors(subject: Subject, index: number, name: string): Fix | null {
  if (subject.kind !== "item" && subject.kind !== "photograph") return null;
  const { actor, note, during, extent, function: part = "photographer" } = subject.document.creators?.[index] ?? {};
  // A contributor has no place for these.
  if (extent || (part !== "photographer" && part !== "creator")) return null;
  const isMoved = (entry: unknown, path: string) =>
    path === `${subject.kind}.creators` && isFields(entry) && entry.actor === actor;
  const taken = (document: Document) =>
    rewrite(subject.kind, document, (entry, _element, path) => (isMoved(entry, path) ? undefined : entry));
  const added = (document: Document<"item">): Document<"item"> => {
    const names = document.names ?? [];
    if (!note && !during && names.some((each) => each.actor === actor && each.function !== "depicted")) return document;
    return {
      ...document,
      names: [...names, { actor, function: "related", ...(note && { note }), ...(during && { during }) }],
    };
  };
  const fix = { text: name, removesCreator: true };
  if (subject.kind === "photograph") return { ...fix, apply: taken, applyToItem: added };
  return {
    ...fix,
    apply: (document) =>
      taken({ ...document, names: added("names" in document ? { names: document.names } : {}).names }),
  };
}

export const studios: Rule = (subject) =>
  creatorsOf(subject).flatMap((field) => {
    const name = actorAt(subject, field.text)?.name ?? "";
    if (!isStudio(name)) return [];
    // With a comma, the name may hold the photographer's too.
    const fix = /^[^(]*,/.test(name) ? null : movedToContributors(subject, field.index ?? 0, name);
    return [warning(field, "6.21", `A studio is a contributor, not the creator: "${name}"`, fix)];
  });
