// The conservator's list of photographs by condition, for the screen and as a spreadsheet.
import { Readable } from "node:stream";
import { exportFormats } from "../../formats/export-formats.ts";
import { xlsxChunks } from "../../formats/table/write/xlsx.ts";
import type { WantedWork } from "../../model/api/care.ts";
import { conditionCategories } from "../../model/lists/physical.ts";
import { tokens } from "../../model/search/fold.ts";
import { type Condition, stayOn } from "../../standards/sepiades/condition.ts";
import type { Staff } from "../staff/staff.ts";
import { ledgerFor, type Page, pageOf } from "./rows.ts";

type Work = Condition & { n: number; location: string | undefined };
type Order = (a: Work, b: Work) => number;

/** Box 9 comes before box 10. */
const shelfOrder = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

const worst: Order = (a, b) => b.category.localeCompare(a.category);
const longest: Order = (a, b) => (a.date ?? "").localeCompare(b.date ?? "");
const shelved: Order = (a, b) =>
  Number(!a.location) - Number(!b.location) || shelfOrder.compare(a.location ?? "", b.location ?? "");

const orders: Record<WantedWork["sort"], Order> = {
  condition: (a, b) => worst(a, b) || longest(a, b),
  location: (a, b) => shelved(a, b) || worst(a, b),
  examined: (a, b) => longest(a, b) || worst(a, b),
};

/** A number is matched whole, so that "box 1" does not bring box 12. */
const fits = (word: string, typed: string) => (/\d$/.test(typed) ? word === typed : word.startsWith(typed));

/** Whether the words stand in this order: "shelf 2 box 3" is not shelf 3, box 2. */
function names(location: string, typed: string[]): boolean {
  const words = tokens(location);
  return words.some((_word, start) => typed.every((each, at) => fits(words[start + at] ?? "", each)));
}

async function workFor(staff: Staff, { categories, location = "", examinedBefore, sort }: WantedWork) {
  const { ledger, isOurs } = await ledgerFor(staff);
  const typed = tokens(location);
  const found = [...ledger.conditions]
    .filter(([n, { date = "" }]) => isOurs(n) && (!examinedBefore || date < examinedBefore))
    .map(([n, condition]) => ({ n, ...condition, location: ledger.locationOf(n) }))
    .filter((work) => typed.length === 0 || names(work.location ?? "", typed));
  const counts = conditionCategories.values.map((each) => [each, found.filter((is) => is.category === each).length]);
  const today = staff.catalogue.today();
  const outAt = (n: number) => ledger.holdersOf(n).flatMap((at) => stayOn(ledger.stays.get(at), today) ?? [])[0]?.place;
  const listed = found
    .filter(({ category }) => categories?.includes(category) ?? true)
    .sort((a, b) => orders[sort](a, b) || a.n - b.n)
    .map((work) => ({ ...work, outAt: outAt(work.n) }));
  return { listed, counts: Object.fromEntries(counts) };
}

export async function worklist(staff: Staff, { offset, limit, ...wanted }: WantedWork & Page) {
  const { listed, counts } = await workFor(staff, wanted);
  return { ...(await pageOf(staff, listed, { offset, limit })), counts };
}

const HEADERS = ["Code", "Title", "Condition", "Findings", "Examined on", "Treated on", "Kept in", "Out now at"];
const ROWS_AT_ONCE = 500;

export async function worklistFile(staff: Staff, wanted: WantedWork) {
  const { listed } = await workFor(staff, wanted);
  async function* lines() {
    for (let offset = 0; offset < listed.length; offset += ROWS_AT_ONCE) {
      const { rows } = await pageOf(staff, listed, { offset, limit: ROWS_AT_ONCE });
      for (const { view, category, note, date, treatedOn, location, outAt } of rows) {
        const title = view.title ?? view.ancestors.at(-1)?.label;
        yield [view.code, title, category, note, date, treatedOn, location, outAt].map((cell) => cell ?? "");
      }
    }
  }
  return {
    name: `worklist-${staff.catalogue.today()}.xlsx`,
    mediaType: exportFormats.get("xlsx")?.mediaType ?? "application/octet-stream",
    open: () => Readable.from(xlsxChunks(HEADERS, lines())),
  };
}
