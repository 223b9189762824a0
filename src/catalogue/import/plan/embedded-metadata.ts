import { encodeAuthorityRef, type FieldProblem } from "../../../formats/import-source.ts";
import type { EmbeddedDescription } from "../../../images/embedded-description.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { MAX_TEXT_LENGTH } from "../../../model/elements/declare.ts";
import { readName } from "../../../model/names/read.ts";
import type { Change } from "../../../model/records/record.ts";
import { fromSlots, toSlots } from "../../../model/records/slots.ts";
import { validateDocument } from "../../../model/records/validate.ts";
import { problem } from "../../../problems/problem.ts";
import { revisionsOf } from "../../../store/history.ts";
import { recordHeadersBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import { distinctValues } from "../../authorities/merge-documents.ts";
import type { AuthorityResolver } from "../match/authority-resolver.ts";
import { isScanItemKey } from "../read/scan-source.ts";
import { actorLinks, fillPictureFromScan } from "./embedded-picture.ts";
import {
  type EmbeddedField,
  type EmbeddedText,
  embeddedFields,
  type IsSkipped,
  valuesOf,
  withoutSkipped,
} from "./embedded-texts.ts";
import { embeddedDigest, labelOfSlot } from "./three-way-merge.ts";

export interface NewScan {
  file: Change<"digital-file">;
  embedded: EmbeddedDescription;
}

interface FillContext {
  db: Db;
  authorities: AuthorityResolver;
  /** The item's ancestors and physical images, whose creators and rights count as its own. */
  relatedRecords: Change[];
  /** Whether the person at work has asked for approval, and so for what the files say to be published. */
  mayPublish: boolean;
  /** Default: nothing is. */
  isSkipped?: IsSkipped;
  /** Whether a copyright line is wanted even for an item that a table or a file of records describes. */
  takesRights?: boolean;
}

const RIGHTS = "copyright.statement";

const SLOT_OF_FIELD: Record<EmbeddedField, string> = {
  title: "title",
  caption: "description",
  creators: "creators",
  keywords: "subjects",
  places: "places",
  people: "names",
  rights: RIGHTS,
};

const placeRef = (label: string) => encodeAuthorityRef({ kind: "concept", document: { label, type: "place" } });

/** A term that the catalogue lacks is made under the terms before it in the path. */
function subjectRef(path: string[]): string {
  const broader = path.length > 1 ? [subjectRef(path.slice(0, -1))] : undefined;
  return encodeAuthorityRef({ kind: "concept", document: { label: path.at(-1), type: "subject", broader } });
}

const embeddedDocument = ({
  title,
  caption,
  creators,
  keywords,
  keywordPaths = [],
  places,
  people = [],
  rights,
}: EmbeddedDescription): Document<"item"> => ({
  title,
  description: caption,
  creators: actorLinks(creators),
  subjects: keywords.map((keyword) => subjectRef(keywordPaths.find((path) => path.at(-1) === keyword) ?? [keyword])),
  places: places.map((label) => ({ place: placeRef(label) })),
  names: actorLinks(people).map((person) => ({ ...person, function: "depicted" })),
  copyright: { statement: rights },
});

const embeddedTexts = (embedded: EmbeddedDescription): Record<string, string> =>
  Object.fromEntries(embeddedFields.map((field) => [SLOT_OF_FIELD[field], valuesOf(embedded, field).join("; ")]));

const overlongSlots = (embedded: EmbeddedDescription) =>
  Object.entries(embeddedTexts(embedded)).flatMap(([slot, text]) => (text.length > MAX_TEXT_LENGTH ? [slot] : []));

function slotsOffered(embedded: EmbeddedDescription) {
  const slots = toSlots("item", embeddedDocument(embedded));
  for (const slot of overlongSlots(embedded)) slots.delete(slot);
  return slots;
}

/** A text that is too long for its element is not copied from the scan. */
export const remarksOnOverlong = ({ file, embedded }: NewScan): FieldProblem[] =>
  overlongSlots(embedded).map((slot) => ({
    field: labelOfSlot("item", slot),
    ...problem("embedded-text-too-long", { file: file.document.stored?.name ?? "", limit: MAX_TEXT_LENGTH }),
  }));

/** A date in a scan may still be the scan's own, so it is offered for an undated item and never filled in. */
export function remarksOnDate({ document }: Change<"item">, { file, embedded: { date } }: NewScan): FieldProblem[] {
  if (!date || document.dates?.length) return [];
  return [
    {
      field: labelOfSlot("item", "dates"),
      ...problem("embedded-date-offered", { file: file.document.stored?.name ?? "", date }),
    },
  ];
}

/** The slots that have or once had a value: one that a person has emptied is not filled again. */
async function slotsEverFilled(item: Change<"item">, { db, relatedRecords }: FillContext): Promise<Set<string>> {
  const headers = item.revision === 0 ? [] : await recordHeadersBy(db, "id", [item.id]);
  const history = await revisionsOf(
    db,
    headers.map(({ n }) => n),
  );
  const own = [item, ...history];
  const slots = new Set(own.flatMap(({ document }) => [...toSlots("item", document).keys()]));
  if (slots.has("otherTitles")) slots.add("title");
  for (const { document } of [...own, ...relatedRecords]) {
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

/** The texts that fill an item's empty fields, and those before them that would have, were they not skipped. */
function textsForEmptySlots(scans: NewScan[], taken: ReadonlySet<string>, isSkipped: IsSkipped): EmbeddedText[] {
  const texts: EmbeddedText[] = [];
  const filled = new Set(taken);
  for (const { embedded } of scans) {
    const offered = slotsOffered(embedded);
    for (const field of embeddedFields) {
      const slot = SLOT_OF_FIELD[field];
      if (filled.has(slot) || !offered.has(slot)) continue;
      const own = valuesOf(embedded, field).map((value) => ({ field, value, skipped: isSkipped(field, value) }));
      if (own.some(({ skipped }) => !skipped)) filled.add(slot);
      texts.push(...own);
    }
  }
  return texts;
}

/** Where a file describes the picture and gives no rights, those in its scan are mostly the digitiser's own. */
function skipRuleFor({ origin }: Change<"item">, { isSkipped = () => false, takesRights }: FillContext): IsSkipped {
  const isDescribedByFile = origin?.key !== undefined && !isScanItemKey(origin.key);
  if (takesRights || !isDescribedByFile) return isSkipped;
  return (field, value) => field === "rights" || isSkipped(field, value);
}

/**
 * Fills an item's empty fields from its new scans, the first scan first. An approved item would show them unread,
 * so without `mayPublish` they go to the digital file's staff-only data instead. An unchanged item comes back as it is.
 */
async function fillItem(item: Change<"item">, scans: NewScan[], context: FillContext) {
  const isSkipped = skipRuleFor(item, context);
  const files = scans.map(({ file }) => file);
  if (scans.every(({ embedded }) => slotsOffered(embedded).size === 0)) return { item, files, texts: [] };
  const candidates = scans.map((scan) => {
    const embedded = withoutSkipped(scan.embedded, isSkipped);
    return { file: scan.file, embedded, slots: slotsOffered(embedded) };
  });
  const taken = await slotsEverFilled(item, context);

  if (item.approved && !context.mayPublish) {
    const annotatedFiles = candidates.map(({ file, embedded, slots }) => {
      const unmapped = [...slots.keys()]
        .filter((slot) => !taken.has(slot))
        .map((slot) => ({ column: `Embedded: ${labelOfSlot("item", slot)}`, value: embeddedTexts(embedded)[slot] }));
      return { ...file, document: { ...file.document, unmapped: [...(file.document.unmapped ?? []), ...unmapped] } };
    });
    return { item, files: annotatedFiles, texts: [] };
  }

  const texts = textsForEmptySlots(scans, taken, isSkipped);
  const added = new Map(
    candidates.toReversed().flatMap(({ slots }) => [...slots].filter(([slot]) => !taken.has(slot))),
  );
  if (added.size === 0) return { item, files, texts };
  await context.authorities.preloadLinksOf("item", fromSlots(added));
  const slots = toSlots("item", item.document);
  for (const [slot, value] of added) {
    const resolved = context.authorities.resolve("item", slot, value, true);
    // "Bridge" and "bridge" are one term.
    slots.set(slot, Array.isArray(resolved) ? distinctValues(resolved) : resolved);
  }
  const document = validateDocument("item", fromSlots(slots));
  const stored = toSlots("item", document);
  const digests = Object.fromEntries([...added.keys()].map((slot) => [slot, embeddedDigest(stored.get(slot))]));
  const origin = item.origin && { ...item.origin, digests: { ...item.origin.digests, ...digests } };
  return { item: { ...item, document, origin }, files, texts };
}

/** Fills the empty fields of an item and of its new digital files. `texts` are the values that were used or skipped. */
export async function fillFromEmbeddedMetadata(item: Change<"item">, scans: NewScan[], context: FillContext) {
  const { authorities, mayPublish, isSkipped = () => false } = context;
  const described: NewScan[] = [];
  const pictureTexts: EmbeddedText[] = [];
  for (const { file, embedded } of scans) {
    const wouldShowUnread = item.approved && file.approved && !mayPublish;
    const filled = await fillPictureFromScan(file, embedded, { authorities, isSkipped, wouldShowUnread });
    described.push({ file: filled.file, embedded });
    pictureTexts.push(...filled.texts);
  }
  const filled = await fillItem(item, described, context);
  return { ...filled, texts: [...filled.texts, ...pictureTexts] };
}
