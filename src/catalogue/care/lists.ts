// The lists of collection care.
import { measuredElements } from "../../model/api/care.ts";
import type { CoreElement } from "../../model/elements/core.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { Refusal } from "../../model/refusal.ts";
import { stayOn } from "../../standards/sepiades/condition.ts";
import { linksTo } from "../../store/records.ts";
import { numbersFound, recordsNumbered } from "../staff/finding.ts";
import { requireInReach } from "../staff/reach.ts";
import type { Staff } from "../staff/staff.ts";
import { bitOf } from "./core-marks.ts";
import { ledgerOf } from "./ledger.ts";
import { ledgerFor, type Page, pageOf } from "./rows.ts";

export async function acquisitionRegister(staff: Staff, { text, ...page }: Page & { text?: string }) {
  const numbers = await numbersFound(staff, { kind: "acquisition", text, sort: "code", descending: true });
  const { isOurs } = await ledgerFor(staff);
  const counts = new Map<number, number>();
  const links = await linksTo(staff.catalogue.store.db, numbers.slice(page.offset, page.offset + page.limit));
  for (const { target, source } of links) if (isOurs(source)) counts.set(target, (counts.get(target) ?? 0) + 1);
  return pageOf(
    staff,
    numbers.map((n) => ({ n, records: counts.get(n) ?? 0 })),
    page,
  );
}

export async function acquiredWith(staff: Staff, { id, ...page }: Page & { id: string }) {
  const [acquisition] = await requireInReach(staff, [id]);
  if (acquisition.kind !== "acquisition") throw new Refusal(`Record ${id} is not an acquisition.`);
  const { isOurs } = await ledgerFor(staff);
  const links = await linksTo(staff.catalogue.store.db, [acquisition.n]);
  return pageOf(
    staff,
    links.flatMap(({ source }) => (isOurs(source) ? [{ n: source }] : [])),
    page,
  );
}

export async function awayNow(staff: Staff, { date = staff.catalogue.today(), ...page }: Page & { date?: string }) {
  const { ledger, isOurs } = await ledgerFor(staff);
  const away = [...ledger.stays].flatMap(([n, stays]) => {
    const stay = stayOn(stays, date);
    return stay && isOurs(n) ? [{ n, place: stay.place, since: stay.dateIn }] : [];
  });
  away.sort((a, b) => (a.since ?? "").localeCompare(b.since ?? "") || a.n - b.n);
  return pageOf(staff, away, page);
}

export async function completeness(staff: Staff, { offset, limit }: Page) {
  const numbers = await numbersFound(staff, { kind: "collection" });
  const collections = await recordsNumbered(staff, numbers.slice(offset, offset + limit));
  const ledger = await ledgerOf(staff.catalogue);
  const rows = collections.map((collection) => {
    const marks = [...ledger.itemsOf(collection.n).values()];
    const having = (bit: number) => marks.reduce((count, each) => count + (each & bit ? 1 : 0), 0);
    const filled = Object.fromEntries(measuredElements.map((element) => [element, having(bitOf(element))]));
    return { collection: referenceTo(collection), items: marks.length, filled };
  });
  return { total: numbers.length, rows };
}

export async function itemsLacking(
  staff: Staff,
  { id, element, ...page }: Page & { id: string; element: CoreElement },
) {
  const [collection] = await requireInReach(staff, [id]);
  if (collection.kind !== "collection") throw new Refusal(`Record ${id} is not a collection.`);
  const [items, bit] = [(await ledgerOf(staff.catalogue)).itemsOf(collection.n), bitOf(element)];
  return pageOf(
    staff,
    [...items].flatMap(([n, marks]) => (marks & bit ? [] : [{ n }])),
    page,
  );
}
