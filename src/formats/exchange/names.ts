// Where a name goes, by the part that its source gives it.
import { creatorFunctions, nameFunctions } from "../../model/lists/description.ts";
import { readName } from "../../model/names/read.ts";
import { DONOR } from "../../model/names/words.ts";
import { mention } from "../incoming.ts";
import { added } from "../table/mapping/row.ts";
import type { Draft } from "./draft.ts";

export interface Name {
  name: string;
  type?: "person" | "corporation";
  lifeDates?: string;
  note?: string;
  /** Relator terms or codes. */
  roles?: string[];
}

/** MARC relator codes, which EAD uses too, and the abbreviations of older cataloguing rules. */
const RELATORS = new Map(
  Object.entries({
    pht: "photographer",
    photog: "photographer",
    cre: "creator",
    prt: "printer",
    pbl: "publisher",
    col: "collector",
    dpc: "depicted",
    cur: "curator",
    own: "owner",
    fmo: "previous owner",
    "former owner": "previous owner",
    cph: "copyright holder",
    dnr: "donor",
    dpt: "depositor",
    sll: "seller",
    art: "artist",
    aut: "author",
    ctb: "contributor",
  }),
);

export const SOURCE = new RegExp(String.raw`${DONOR.source}|\bsource`, "i");

function roleOf(relator: string): string {
  const term = relator.replace(/^https?:.*\/|[\s.,;]+$/g, "").replace(/ \([a-z]{3}\)$/, "");
  return RELATORS.get(term.toLowerCase()) ?? term;
}

export const actorOf = ({ name, type, lifeDates }: Name) =>
  mention({ kind: "actor", document: { name, type, lifeDates } });

/** A name given as one text. Undefined where the words name nobody. */
export function nameIn(text: string, type?: Name["type"]): Name | undefined {
  const { unknown, role, ...read } = readName(text);
  if (unknown) return undefined;
  const isRole = read.note !== undefined && (SOURCE.test(read.note) || read.note === "depicted" || read.note === role);
  const roles = isRole && read.note ? [read.note] : role && role !== "related" ? [role] : [];
  return { ...read, type: type ?? read.type, note: isRole ? undefined : read.note, roles };
}

function addSource(draft: Draft, name: Name, role?: string): void {
  const acquisition = draft.acquisitions[0] ?? {};
  const known = role && (/^(seller|vendor)$/i.test(role) ? "seller" : /don/i.test(role) ? "donor" : { other: role });
  const others = acquisition.sources?.filter(({ actor }) => actor !== actorOf(name));
  acquisition.sources = added(others, { actor: actorOf(name), function: known || undefined });
  draft.acquisitions[0] = acquisition;
}

export function addHolder({ item }: Draft, name: Name): void {
  const holders = added(item.copyright?.holders, { actor: actorOf(name), function: "copyright holder" as const });
  item.copyright = { ...item.copyright, holders };
}

/** `usual` is the part of a name without a role. A donor goes to the acquisition, and is public only in another role. */
export function addName(draft: Draft, name: Name, usual: "photographer" | "creator" | "related"): void {
  const roles = [...new Set(name.roles?.map(roleOf))].filter(Boolean);
  for (const role of roles.filter((each) => SOURCE.test(each))) addSource(draft, name, role);
  const others = roles.filter((each) => !SOURCE.test(each));
  // A donor is as a rule the former owner too, so that role would give the gift away.
  const shown = others.length < roles.length ? others.filter((role) => !/owner/.test(role)) : others;
  if (roles.length > 0 && shown.length === 0) return;

  const [role = usual, ...further] = shown;
  const entry = { actor: actorOf(name), note: [name.note, ...further].filter(Boolean).join(", ") || undefined };
  const [asCreator, asName] = [creatorFunctions.match(role), nameFunctions.match(role)];
  const { item, photograph } = draft;
  if (role === "copyright holder") addHolder(draft, name);
  else if (asCreator || (usual !== "related" && !asName))
    photograph.creators = added(photograph.creators, { ...entry, function: asCreator ?? { other: role } });
  else item.names = added(item.names, { ...entry, function: asName ?? { other: role } });
}
