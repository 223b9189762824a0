// The lists of collection care. Only the records of the page that is asked for are loaded.
import { measuredElements } from "../../model/api/care.ts";
import type { CoreElement } from "../../model/elements/core.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { conditionCategories } from "../../model/lists/physical.ts";
import { Refusal } from "../../model/refusal.ts";
import { stayOn } from "../../standards/sepiades/condition.ts";
import { linksTo } from "../../store/records.ts";
import { asStaff } from "../read/reader.ts";
import { numbersFound, recordsNumbered } from "../staff/finding.ts";
import { requireInReach } from "../staff/reach.ts";
import type { Staff } from "../staff/staff.ts";
import { fitFor } from "../staff/views.ts";
import { bitOf } from "./core-marks.ts";
import { ledgerOf } from "./ledger.ts";

interface Page {
  offset: number;
  limit: number;
}

/** One page of the rows, each with its record's view in place of its number. */
async function pageOf<Row extends { n: number }>(staff: Staff, all: Row[], { offset, limit }: Page) {
  const shown = all.slice(offset, offset + limit);
  const records = await recordsNumbered(
    staff,
    shown.map(({ n }) => n),
  );
  const views = await fitFor(staff, await asStaff(staff.catalogue).views(records.map(({ id }) => id)));
  const viewOf = new Map(records.map(({ n, id }) => [n, views.find((view) => view.id === id)]));
  const rows = shown.flatMap(({ n, ...row }) => {
    const view = viewOf.get(n);
    return view ? [{ ...row, view }] : [];
  });
  return { total: all.length, rows };
}

async function ledgerFor(staff: Staff) {
  const [institute] = await requireInReach(staff, [staff.user.institute]);
  const ledger = await ledgerOf(staff.catalogue);
  return { ledger, isOurs: (n: number) => ledger.isWithin(n, institute.n) };
}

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

export async function worklist(staff: Staff, { category, ...page }: Page & { category?: string }) {
  const { ledger, isOurs } = await ledgerFor(staff);
  const all = [...ledger.conditions].flatMap(([n, condition]) => (isOurs(n) ? [{ n, ...condition }] : []));
  const of = (wanted: string | undefined) => all.filter((each) => !wanted || each.category === wanted);
  const listed = of(category).sort(
    (a, b) => b.category.localeCompare(a.category) || (a.date ?? "").localeCompare(b.date ?? "") || a.n - b.n,
  );
  const counts = Object.fromEntries(conditionCategories.values.map((each) => [each, of(each).length]));
  return { ...(await pageOf(staff, listed, page)), counts };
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
