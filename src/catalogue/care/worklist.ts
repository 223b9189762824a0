// The conservator's list of photographs by condition, for the screen and as a spreadsheet.
import { Readable } from "node:stream";
import type { WorklistQuery } from "../../api/care.ts";
import { exportFormats } from "../../formats/export-formats.ts";
import { xlsxChunks } from "../../formats/table/write/xlsx.ts";
import { conditionCategories } from "../../model/lists/physical.ts";
import { searchTokens } from "../../model/search/fold.ts";
import { type Condition, temporaryLocationOn } from "../../standards/sepiades/condition.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { type CarePage, careIndexFor, loadPageWithViews } from "./paging.ts";

type WorklistRow = Condition & { n: number; location: string | undefined };
type Comparator = (a: WorklistRow, b: WorklistRow) => number;

/** Box 9 comes before box 10. */
const locationCollator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

const byWorstCondition: Comparator = (a, b) => b.category.localeCompare(a.category);
const byOldestExamination: Comparator = (a, b) => (a.date ?? "").localeCompare(b.date ?? "");
const byLocation: Comparator = (a, b) =>
  Number(!a.location) - Number(!b.location) || locationCollator.compare(a.location ?? "", b.location ?? "");

const comparators: Record<WorklistQuery["sort"], Comparator> = {
  condition: (a, b) => byWorstCondition(a, b) || byOldestExamination(a, b),
  location: (a, b) => byLocation(a, b) || byWorstCondition(a, b),
  examined: (a, b) => byOldestExamination(a, b) || byWorstCondition(a, b),
};

/** A number is matched whole, so that "box 1" does not bring box 12. */
const wordMatches = (word: string, typed: string) => (/\d$/.test(typed) ? word === typed : word.startsWith(typed));

/** Whether the words stand in this order: "shelf 2 box 3" is not shelf 3, box 2. */
function locationMatches(location: string, typed: string[]): boolean {
  const words = searchTokens(location);
  return words.some((_word, start) => typed.every((each, at) => wordMatches(words[start + at] ?? "", each)));
}

async function buildWorklist(staff: StaffContext, { categories, location = "", examinedBefore, sort }: WorklistQuery) {
  const { careIndex, isOurs } = await careIndexFor(staff);
  const typed = searchTokens(location);
  const found = [...careIndex.conditions]
    .filter(([n, { date = "" }]) => isOurs(n) && (!examinedBefore || date < examinedBefore))
    .map(([n, condition]) => ({ n, ...condition, location: careIndex.locationOf(n) }))
    .filter((work) => typed.length === 0 || locationMatches(work.location ?? "", typed));
  const counts = conditionCategories.values.map((each) => [each, found.filter((is) => is.category === each).length]);
  const today = staff.catalogue.today();
  const outAt = (n: number) =>
    careIndex.containersOf(n).flatMap((at) => temporaryLocationOn(careIndex.temporaryLocations.get(at), today) ?? [])[0]
      ?.place;
  const listed = found
    .filter(({ category }) => categories?.includes(category) ?? true)
    .sort((a, b) => comparators[sort](a, b) || a.n - b.n)
    .map((work) => ({ ...work, outAt: outAt(work.n) }));
  return { listed, counts: Object.fromEntries(counts) };
}

export async function listWorklist(staff: StaffContext, { offset, limit, ...wanted }: WorklistQuery & CarePage) {
  const { listed, counts } = await buildWorklist(staff, wanted);
  return { ...(await loadPageWithViews(staff, listed, { offset, limit })), counts };
}

const HEADERS = ["Code", "Title", "Condition", "Findings", "Examined on", "Treated on", "Kept in", "Out now at"];
const ROWS_PER_CHUNK = 500;

export async function exportWorklist(staff: StaffContext, wanted: WorklistQuery) {
  const { listed } = await buildWorklist(staff, wanted);
  async function* lines() {
    for (let offset = 0; offset < listed.length; offset += ROWS_PER_CHUNK) {
      const { rows } = await loadPageWithViews(staff, listed, { offset, limit: ROWS_PER_CHUNK });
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
