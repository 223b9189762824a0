// What a scan's IPTC and XMP add to its item. They are read once, when the scan is attached.
import { mention, type Remark } from "../../formats/incoming.ts";
import type { Described } from "../../images/described.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { TEXT_LIMIT } from "../../model/elements/declare.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { readName } from "../../model/names/read.ts";
import type { Change } from "../../model/records/record.ts";
import { fromSlots, slotsOf } from "../../model/records/slots.ts";
import { validDocument } from "../../model/records/validate.ts";
import { revisionsOf } from "../../store/history.ts";
import { headsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { distinct } from "../authorities/absorb.ts";
import type { Authorities } from "./authorities.ts";
import { embeddedDigest, labelOfSlot } from "./merge.ts";

export interface NewScan {
  file: Change<"digital-file">;
  embedded: Described;
}

interface Filling {
  db: Db;
  authorities: Authorities;
  /** The item's ancestors and physical images, whose creators and rights count as its own. */
  around: Change[];
  /** Whether the person at work has asked for approval, and so for what the files say to be published. */
  mayPublish: boolean;
}

const RIGHTS = "copyright.statement";

const concepts = (type: "subject" | "place", labels: string[]) =>
  labels.map((label) => mention({ kind: "concept", document: { label, type } }));

const documentOf = ({ title, caption, creators, keywords, places, rights }: Described): Document<"item"> => ({
  title,
  description: caption,
  creators: creators
    .map(readName)
    .filter(({ unknown }) => !unknown)
    .map(({ name, type, lifeDates, note }) => ({
      actor: mention({ kind: "actor", document: { name, type, lifeDates } }),
      note,
    })),
  subjects: concepts("subject", keywords),
  places: concepts("place", places).map((place) => ({ place })),
  copyright: { statement: rights },
});

const wordingOf = (embedded: Described): Record<string, string | undefined> => ({
  title: embedded.title,
  description: embedded.caption,
  creators: embedded.creators.join("; "),
  subjects: embedded.keywords.join("; "),
  places: embedded.places.join("; "),
  [RIGHTS]: embedded.rights,
});

const overlongSlots = (embedded: Described) =>
  Object.entries(wordingOf(embedded)).flatMap(([slot, text = ""]) => (text.length > TEXT_LIMIT ? [slot] : []));

function slotsOffered(embedded: Described) {
  const slots = slotsOf("item", documentOf(embedded));
  for (const slot of overlongSlots(embedded)) slots.delete(slot);
  return slots;
}

/** What no record can hold stays in the scan alone. */
export const remarksOnOverlong = ({ file, embedded }: NewScan): Remark[] =>
  overlongSlots(embedded).map((slot) => ({
    field: labelOfSlot("item", slot),
    message: `${file.document.stored?.name} holds more than ${TEXT_LIMIT.toLocaleString("en")} characters for this; left in the scan`,
  }));

/** The slots that have or once had a value: one that a person has emptied is not filled again. */
async function spokenFor(item: Change<"item">, { db, around }: Filling): Promise<Set<string>> {
  const heads = item.revision === 0 ? [] : await headsBy(db, "id", [item.id]);
  const history = await revisionsOf(
    db,
    heads.map(({ n }) => n),
  );
  const own = [item, ...history];
  const slots = new Set(own.flatMap(({ document }) => [...slotsOf("item", document).keys()]));
  if (slots.has("otherTitles")) slots.add("title");
  for (const { document } of [...own, ...around]) {
    if ("creators" in document && document.creators?.length) slots.add("creators");
    if ("copyright" in document && Object.values(document.copyright ?? {}).some((part) => part !== undefined)) {
      slots.add(RIGHTS);
    }
    // A table's "photographer unknown" is kept as unmapped data, and the name in a scan is then its digitiser's.
    const kept = "unmapped" in document ? (document.unmapped ?? []) : [];
    if (kept.some(({ value }) => value && /\p{L}/u.test(value) && readName(value).unknown)) slots.add("creators");
  }
  return slots;
}

/**
 * Fills an item's empty fields from its new scans, the first scan first. An approved item would show them unread,
 * so without `mayPublish` they go to the digital file's staff-only data instead. An unchanged item comes back as it is.
 */
export async function fillFromScans(item: Change<"item">, scans: NewScan[], filling: Filling) {
  const files = scans.map(({ file }) => file);
  const offers = scans.map((scan) => ({ ...scan, slots: slotsOffered(scan.embedded) }));
  if (offers.every(({ slots }) => slots.size === 0)) return { item, files };
  const taken = await spokenFor(item, filling);

  if (item.approved && !filling.mayPublish) {
    const noted = offers.map(({ file, embedded, slots }) => {
      const unmapped = [...slots.keys()]
        .filter((slot) => !taken.has(slot))
        .map((slot) => ({ column: `Embedded: ${labelOfSlot("item", slot)}`, value: wordingOf(embedded)[slot] }));
      return { ...file, document: { ...file.document, unmapped } };
    });
    return { item, files: noted };
  }

  const added = new Map(offers.toReversed().flatMap(({ slots }) => [...slots].filter(([slot]) => !taken.has(slot))));
  if (added.size === 0) return { item, files };
  await filling.authorities.learn(linksOf("item", fromSlots(added)).map((link) => link.value));
  const slots = slotsOf("item", item.document);
  for (const [slot, value] of added) {
    const resolved = filling.authorities.resolve("item", slot, value, true);
    // "Bridge" and "bridge" are one term.
    slots.set(slot, Array.isArray(resolved) ? distinct(resolved) : resolved);
  }
  const document = validDocument("item", fromSlots(slots));
  const stored = slotsOf("item", document);
  const digests = Object.fromEntries([...added.keys()].map((slot) => [slot, embeddedDigest(stored.get(slot))]));
  const origin = item.origin && { ...item.origin, digests: { ...item.origin.digests, ...digests } };
  return { item: { ...item, document, origin }, files };
}
