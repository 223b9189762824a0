// Links between records are made after all rows are in: a row may name a later one, and two may name each other.
import type { Description, Problem, Source } from "../../formats/incoming.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { fieldsOf, linksOf } from "../../model/elements/walk.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal } from "../../model/refusal.ts";
import { recordsBy } from "../../store/records.ts";
import { isSame } from "./merge.ts";
import type { ImportOptions } from "./options.ts";
import type { Planned } from "./planner.ts";
import { mergeInto } from "./row-plan.ts";
import type { Run } from "./run.ts";
import { scansOf } from "./scan-columns.ts";
import type { TieTargets } from "./tie-targets.ts";

const PARTS = ["document", "photograph", "scan"] as const;
const STEP = 500;

/** The restrictions on a physical image's source and shelf hold for it too, so it is not shown before they can. */
const HOLD = { effect: "hide record", note: "An import has not yet linked it to its source or shelf" } as const;

export type Withheld = Partial<Record<(typeof PARTS)[number], Document>>;
type Finishing = Pick<Run, "db" | "writer" | "batch" | "authorities" | "options" | "report">;

interface Waiting {
  source: Source;
  row: number;
  /** Whether the row is counted as unchanged so far. */
  unchanged: boolean;
  records: { planned: Change; values: Document }[];
}

/** Takes the slots that hold ties out of a row's description. */
export function withhold(description: Description, slots: readonly string[]): Withheld {
  const withheld: Withheld = {};
  for (const part of PARTS) {
    const entries = Object.entries(description[part] ?? {});
    if (!entries.some(([name]) => slots.includes(name))) continue;
    withheld[part] = Object.fromEntries(entries.filter(([name]) => slots.includes(name)));
    description[part] = Object.fromEntries(entries.filter(([name]) => !slots.includes(name)));
  }
  return withheld;
}

/** The elements in which these values should give the record a guard. */
const guardsIn = ({ kind }: Change, values: Document) =>
  linksOf(kind, values).flatMap(({ element, top }) => (element.guards ? [top] : []));

function withHold(record: Change, held: boolean): Change {
  const all = ("restrictions" in record.document && record.document.restrictions) || [];
  const others = all.filter((each) => !isSame(each, HOLD));
  if (held === others.length < all.length) return record;
  return { ...record, document: { ...record.document, restrictions: held ? [...others, HOLD] : others } } as Change;
}

export class Ties {
  /** By source and row, since a step may be planned twice. */
  private readonly waiting = new Map<string, Waiting>();

  constructor(
    readonly targets: TieTargets,
    private readonly options: ImportOptions,
  ) {}

  /** `changes` are the step's, by id. Those that must wait for a guard are replaced. */
  note(each: Planned, { source, sourceNumber }: Run, changes: Map<string, Change>): void {
    const { row, match, plan, withheld } = each;
    if (!plan) return;
    const own = plan.record.kind === "item" && source.scanSlots?.length ? scansOf(each) : [];
    const parts = [
      { planned: plan.record, values: withheld?.document ?? {} },
      ...(plan.photograph ? [{ planned: plan.photograph, values: withheld?.photograph ?? {} }] : []),
      ...own.map((planned) => ({ planned, values: withheld?.scan ?? {} })),
    ];
    const key = `${sourceNumber} ${row.row}`;
    this.targets.note(
      key,
      [plan.record, plan.photograph ?? [], (each.scans?.added ?? []).map(({ file }) => file)].flat(),
    );
    if (!withheld) return;

    const hadTies = ({ origin }: Change) => source.tieSlots?.some((slot) => origin?.digests[slot]);
    const records = parts.filter(({ planned, values }) => Object.keys(values).length > 0 || hadTies(planned));
    for (const { planned, values } of this.options.approve ? records : []) {
      const change = changes.get(planned.id);
      const isBare = (name: string) => !planned.origin?.digests[name];
      if (change?.approved && guardsIn(planned, values).some(isBare)) changes.set(change.id, withHold(change, true));
    }
    for (const record of records) record.planned = changes.get(record.planned.id) ?? record.planned;
    const touched = [...plan.changes, ...(each.scans?.approved ?? []), ...(each.scans?.added ?? [])];
    if (records.length > 0)
      this.waiting.set(key, { source, row: row.row, unchanged: Boolean(match) && touched.length === 0, records });
  }

  async finish(run: Finishing): Promise<void> {
    const all = [...this.waiting.values()];
    for (let at = 0; at < all.length; at += STEP) await this.step(all.slice(at, at + STEP), run);
  }

  /** A step that is refused, as for images made from one another, is taken again row by row. */
  private async step(rows: Waiting[], run: Finishing): Promise<void> {
    const { db, writer, report } = run;
    const ids = rows.flatMap(({ records }) => records.map(({ planned }) => planned.id));
    const stored = new Map((await recordsBy(db, "id", ids)).map((record) => [record.id, record]));
    const linked = [];
    for (const row of rows) linked.push({ row, ...(await this.link(row, stored, run)) });
    try {
      await writer.step(linked.flatMap(({ changes }) => changes));
    } catch (error) {
      const [only, second] = rows;
      if (!(error instanceof Refusal) || !only) throw error;
      if (second) for (const row of rows) await this.step([row], run);
      else
        report.problems.push({
          severity: "error",
          source: only.source.name,
          row: only.row,
          field: null,
          message: `${error.message} Not linked.`,
        });
      return;
    }
    for (const { row, changes, problems } of linked) {
      for (const problem of problems) report.problems.push({ ...problem, source: row.source.name, row: row.row });
      if (!row.unchanged || changes.length === 0) continue;
      report.unchanged--;
      report.updated++;
    }
  }

  private async link({ source, records }: Waiting, stored: ReadonlyMap<string, Change>, run: Finishing) {
    const [changes, problems]: [Change[], Omit<Problem, "source" | "row">[]] = [[], []];
    for (const { planned, values } of records) {
      const current = stored.get(planned.id) ?? planned;
      const { document, faults } = await this.targets.resolve(current, values);
      const unmet = guardsIn(current, values).filter((name) => !fieldsOf(document)[name]);
      // A mistyped code must not take away the guard that a record has.
      const slots = (source.tieSlots ?? []).filter((slot) => !unmet.includes(slot));
      const { record, remarks } = mergeInto(current, document, slots, run);
      const next = unmet.length > 0 ? record : withHold(record, false);
      if (next !== current) changes.push(next);
      const isHidden = withHold(next, false) !== next;
      const outcome = isHidden ? "not linked, and hidden until it is" : "not linked";
      for (const { field, message } of faults)
        problems.push({ severity: "error", field, message: `${message}; ${outcome}` });
      for (const remark of remarks) problems.push({ severity: "warning", ...remark });
    }
    return { changes, problems };
  }
}
