// Decides by its role which element an imported name goes to.
import { creatorFunctions, nameFunctions } from "../../model/lists/description.ts";
import { readName } from "../../model/names/read.ts";
import { DONOR_ROLE } from "../../model/names/words.ts";
import { encodeAuthorityRef } from "../import-source.ts";
import { appendValues } from "./append.ts";
import type { RecordBuilder } from "./record-builder.ts";

export interface ImportedName {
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

export const ACQUISITION_SOURCE_ROLE = new RegExp(String.raw`${DONOR_ROLE.source}|\bsource`, "i");

function roleOf(relator: string): string {
  const term = relator.replace(/^https?:.*\/|[\s.,;]+$/g, "").replace(/ \([a-z]{3}\)$/, "");
  return RELATORS.get(term.toLowerCase()) ?? term;
}

export const actorRefOf = ({ name, type, lifeDates }: ImportedName) =>
  encodeAuthorityRef({ kind: "actor", document: { name, type, lifeDates } });

/** A name given as one text. Undefined where the words name nobody. */
export function parseImportedName(text: string, type?: ImportedName["type"]): ImportedName | undefined {
  const { unknown, role, ...read } = readName(text);
  if (unknown) return undefined;
  const isRole =
    read.note !== undefined &&
    (ACQUISITION_SOURCE_ROLE.test(read.note) || read.note === "depicted" || read.note === role);
  const roles = isRole && read.note ? [read.note] : role && role !== "related" ? [role] : [];
  return { ...read, type: type ?? read.type, note: isRole ? undefined : read.note, roles };
}

function acquisitionFunctionOf(role: string) {
  if (/^(seller|vendor)$/i.test(role)) return "seller" as const;
  return /don/i.test(role) ? ("donor" as const) : { other: role };
}

function addAcquisitionSource(builder: RecordBuilder, name: ImportedName, role?: string): void {
  const acquisition = builder.acquisitions[0] ?? {};

  const others = acquisition.sources?.filter(({ actor }) => actor !== actorRefOf(name));
  acquisition.sources = appendValues(others, {
    actor: actorRefOf(name),
    function: role ? acquisitionFunctionOf(role) : undefined,
  });
  builder.acquisitions[0] = acquisition;
}

export function addCopyrightHolder({ item }: RecordBuilder, name: ImportedName): void {
  const holders = appendValues(item.copyright?.holders, {
    actor: actorRefOf(name),
    function: "copyright holder" as const,
  });
  item.copyright = { ...item.copyright, holders };
}

/** `defaultRole` is for a name that has none. A donor goes to the acquisition, and is public only in another role. */
export function addName(
  builder: RecordBuilder,
  name: ImportedName,
  defaultRole: "photographer" | "creator" | "related",
): void {
  const roles = [...new Set(name.roles?.map(roleOf))].filter(Boolean);
  for (const role of roles.filter((each) => ACQUISITION_SOURCE_ROLE.test(each)))
    addAcquisitionSource(builder, name, role);
  const others = roles.filter((each) => !ACQUISITION_SOURCE_ROLE.test(each));
  // A donor is usually the former owner too, so showing that role would reveal the donor.
  const publicRoles = others.length < roles.length ? others.filter((role) => !/owner/.test(role)) : others;
  if (roles.length > 0 && publicRoles.length === 0) return;

  const [role = defaultRole, ...further] = publicRoles;
  const entry = { actor: actorRefOf(name), note: [name.note, ...further].filter(Boolean).join(", ") || undefined };
  const [asCreator, asName] = [creatorFunctions.match(role), nameFunctions.match(role)];
  const { item, photograph } = builder;
  if (role === "copyright holder") addCopyrightHolder(builder, name);
  else if (asCreator || (defaultRole !== "related" && !asName))
    photograph.creators = appendValues(photograph.creators, { ...entry, function: asCreator ?? { other: role } });
  else item.names = appendValues(item.names, { ...entry, function: asName ?? { other: role } });
}
