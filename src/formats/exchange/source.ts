// From a reader's entries to a source. The file is read through once here, so a bad one is refused before any write.
import { hash } from "node:crypto";
import { matchingForm } from "../../model/records/lookup.ts";
import { slotsOf } from "../../model/records/slots.ts";
import type { Description, Incoming, Level, Skipped, Source } from "../incoming.ts";
import { Draft } from "./draft.ts";
import type { TextFile } from "./text-file.ts";

export interface Entry extends Omit<Incoming, "describe" | "files"> {
  fill(draft: Draft): void;
}

export type Entries = () => AsyncIterable<Entry | Skipped>;

export const skipped = (row: number, severity: Skipped["severity"], message: string): Skipped => ({
  row,
  skipped: true,
  severity,
  field: null,
  message,
});

/** A key for what has no identifier. */
export const digest = (...parts: unknown[]) => hash("sha1", JSON.stringify(parts), "base64");

/** Gives each repeat of a key a key of its own, so that no two records are merged. */
export function distinctKeys(): (key: string) => string {
  const counts = new Map<string, number>();
  return (key) => {
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count === 1 ? key : `${key}\n${count}`;
  };
}

export function incomingOf({ fill, ...entry }: Entry): Incoming {
  const describe = (level: Level) => {
    const draft = new Draft(level);
    fill(draft);
    return draft.finish();
  };
  return { ...entry, files: [], describe };
}

async function* recordsOf(entries: Entries): AsyncGenerator<Incoming | Skipped> {
  const distinct = distinctKeys();
  for await (const entry of entries()) {
    if ("skipped" in entry) {
      yield entry;
      continue;
    }
    const key = distinct(entry.key);
    const fill = (draft: Draft) => {
      entry.fill(draft);
      draft.remarks.push({ field: null, message: "an earlier record has the same identifier; both are imported" });
    };
    yield incomingOf(key === entry.key ? entry : { ...entry, key, code: undefined, fill });
  }
}

export class Survey {
  total = 0;
  restricted = 0;
  unkeyed = 0;
  matchesByCode = false;
  readonly slots = new Set<string>();
  readonly kept = new Map<string, number>();
  /** Null for a code that several items share. */
  readonly codes = new Map<string, [code: string, key: string] | null>();

  see({ key, code, level }: Incoming, { document, photograph = {} }: Description): void {
    this.matchesByCode ||= code !== undefined;
    if (key.startsWith("content:")) this.unkeyed++;
    for (const slot of [...slotsOf(level, document).keys(), ...slotsOf("photograph", photograph).keys()])
      this.slots.add(slot);
    for (const { column = "" } of ("unmapped" in document && document.unmapped) || [])
      this.kept.set(column, (this.kept.get(column) ?? 0) + 1);
    if ("restrictions" in document && document.restrictions?.some(({ effect }) => !effect)) this.restricted++;
    if (!photograph.code) return;
    const form = matchingForm(photograph.code);
    this.codes.set(form, this.codes.has(form) ? null : [photograph.code, key]);
  }

  warnings(): string[] {
    const kept = [...this.kept].sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, count]) => `${name} (${count})`);
    const { restricted, unkeyed } = this;
    return [
      kept.length > 0 && `kept staff-only, as other imported data: ${kept.join(", ")}`,
      restricted > 0 &&
        `restrictions in words hide the images of ${restricted} of its records, and of all below them, until someone sets their effect`,
      unkeyed > 0 &&
        `${unkeyed} of its records have no identifier; if you edit one and import it again, it makes a second record`,
    ].filter((warning) => warning !== false);
  }
}

interface Facts {
  /** Whether the file has a hierarchy. */
  places?: boolean;
  warnings?: string[];
  institute?: string;
}

export async function sourceOf(
  file: Pick<TextFile, "name" | "note" | "missing">,
  entries: Entries,
  { places = false, warnings = [], institute }: Facts = {},
): Promise<Source> {
  const survey = new Survey();
  for await (const record of recordsOf(entries)) {
    survey.total++;
    if (!("skipped" in record)) survey.see(record, record.describe(record.level));
  }
  const all = [file.note ?? [], warnings, survey.total === 0 ? "holds no records" : [], survey.warnings()].flat();
  return {
    name: file.name,
    total: survey.total,
    problems: [
      ...[...file.missing].map((message) => ({ severity: "error" as const, row: null, field: null, message })),
      ...all.map((message) => ({ severity: "warning" as const, row: null, field: null, message })),
    ],
    codes: [...survey.codes.values()].filter((each) => each !== null),
    namedFiles: [],
    // A record that is found by its code may have come from a table, whose other columns must stay.
    covers: (_kind, slot) => !survey.matchesByCode || survey.slots.has(slot),
    places,
    institute,
    records: () => recordsOf(entries),
  };
}
