// The lists of collection care.
import { completenessElements } from "../../api/care.ts";
import type { CoreElement } from "../../model/elements/core.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { temporaryLocationOn } from "../../standards/sepiades/condition.ts";
import { linksTo } from "../../store/records.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { findRecordNumbers, loadReadableRecords } from "../records/staff/search.ts";
import { getCareIndex } from "./care-index.ts";
import { coreElementBit } from "./core-element-mask.ts";
import { type CarePage, careIndexFor, loadPageWithViews } from "./paging.ts";

export async function listAcquisitions(staff: StaffContext, { text, ...page }: CarePage & { text?: string }) {
  const numbers = await findRecordNumbers(staff, { kind: "acquisition", text, sort: "code", descending: true });
  const { isOurs } = await careIndexFor(staff);
  const counts = new Map<number, number>();
  const links = await linksTo(staff.catalogue.store.db, numbers.slice(page.offset, page.offset + page.limit));
  for (const { target, source } of links) if (isOurs(source)) counts.set(target, (counts.get(target) ?? 0) + 1);
  return loadPageWithViews(
    staff,
    numbers.map((n) => ({ n, records: counts.get(n) ?? 0 })),
    page,
  );
}

export async function listAcquiredRecords(staff: StaffContext, { id, ...page }: CarePage & { id: string }) {
  const [acquisition] = await requireReadable(staff, [id]);
  if (acquisition.kind !== "acquisition") throw new Refusal(problem("not-an-acquisition", { id }));
  const { isOurs } = await careIndexFor(staff);
  const links = await linksTo(staff.catalogue.store.db, [acquisition.n]);
  return loadPageWithViews(
    staff,
    links.flatMap(({ source }) => (isOurs(source) ? [{ n: source }] : [])),
    page,
  );
}

export async function listAtTemporaryLocation(
  staff: StaffContext,
  { date = staff.catalogue.today(), ...page }: CarePage & { date?: string },
) {
  const { careIndex, isOurs } = await careIndexFor(staff);
  const away = [...careIndex.temporaryLocations].flatMap(([n, stays]) => {
    const stay = temporaryLocationOn(stays, date);
    return stay && isOurs(n) ? [{ n, place: stay.place, since: stay.dateIn }] : [];
  });
  away.sort((a, b) => (a.since ?? "").localeCompare(b.since ?? "") || a.n - b.n);
  return loadPageWithViews(staff, away, page);
}

export async function reportCompleteness(staff: StaffContext, { offset, limit }: CarePage) {
  const numbers = await findRecordNumbers(staff, { kind: "collection" });
  const collections = await loadReadableRecords(staff, numbers.slice(offset, offset + limit));
  const careIndex = await getCareIndex(staff.catalogue);
  const rows = collections.map((collection) => {
    const masks = [...careIndex.itemsOf(collection.n).values()];
    const countWithBit = (bit: number) => masks.reduce((count, each) => count + (each & bit ? 1 : 0), 0);
    const filled = Object.fromEntries(
      completenessElements.map((element) => [element, countWithBit(coreElementBit(element))]),
    );
    return { collection: referenceTo(collection), items: masks.length, filled };
  });
  return { total: numbers.length, rows };
}

export async function listItemsMissingElement(
  staff: StaffContext,
  { id, element, ...page }: CarePage & { id: string; element: CoreElement },
) {
  const [collection] = await requireReadable(staff, [id]);
  if (collection.kind !== "collection") throw new Refusal(problem("not-a-collection", { id }));
  const items = (await getCareIndex(staff.catalogue)).itemsOf(collection.n);
  const bit = coreElementBit(element);
  return loadPageWithViews(
    staff,
    [...items].flatMap(([n, mask]) => (mask & bit ? [] : [{ n }])),
    page,
  );
}
