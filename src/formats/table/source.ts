// A table as a source of records.
import type { Standard } from "../../model/elements/declare.ts";
import { isPhysical } from "../../model/elements/kinds.ts";
import { isId } from "../../model/records/id.ts";
import { codeIn } from "../../model/records/lookup.ts";
import type { Incoming, Level, Skipped, Source } from "../incoming.ts";
import { holdsReader, withAccessColumns } from "./mapping/access-columns.ts";
import { asideOf, UNITS_ROW, unitOfCell } from "./mapping/asides.ts";
import { DateColumns } from "./mapping/date-columns.ts";
import { coverage, dependentSlots, describeRow, type MappedCell } from "./mapping/describe.ts";
import { fitted, type Mapping, ruleOf } from "./mapping/mapping.ts";
import { lacksUnit, MEASURES } from "./mapping/physical-targets.ts";
import { type Placement, placementOf } from "./mapping/placement.ts";
import { type Column, knowsHeader, proposeMapping } from "./mapping/propose.ts";
import { detached } from "./mapping/remembering.ts";
import { keyOf, Survey } from "./mapping/survey.ts";
import { namedTargets, targetNamed } from "./mapping/targets.ts";
import { isBlank } from "./mapping/values.ts";
import { openTable, type Table, type TableOptions, type TableRow } from "./read/open.ts";
import { ExportedRow } from "./round-trip/exported-row.ts";

export interface TableSourceOptions extends Omit<TableOptions, "knowsHeader">, Omit<Mapping, "columns"> {
  mapping?: Mapping;
  /** Whose field names the headers may be. Without it, they must show that themselves. */
  standard?: Standard;
  /** Whether a row that others stand under, and that has no parent itself, is a collection. */
  rootsAreCollections?: boolean;
}

export interface TableSource extends Source {
  mapping: Mapping;
  columns: Column[];
}

const SAMPLED_ROWS = 2000;

const isUnmapped = (to: string) => to === "keep" || to === "harmless";

const stageOf = (level: Level): number => (level === "item" ? 1 : isPhysical(level) ? 2 : 0);

async function sample(table: Table): Promise<Column[]> {
  const columns = table.headers.map((header): Column => ({ header, samples: [] }));
  let rows = 0;
  for await (const { cells } of table.rows()) {
    for (const [at, text] of cells.entries()) if (!isBlank(text)) columns[at]?.samples.push(text);
    if (++rows === SAMPLED_ROWS) break;
  }
  return columns;
}

class MappedTable implements TableSource {
  readonly name: string;
  readonly total: number;
  readonly problems: Source["problems"] = [];
  readonly namedFiles: string[] = [];
  readonly covers: Source["covers"];
  readonly tieSlots: string[];
  readonly scanSlots: string[];
  readonly places: boolean;
  institute?: string;
  private readonly rules: Omit<MappedCell, "text">[];
  private readonly dates: DateColumns;
  private readonly holdsIn: ReturnType<typeof holdsReader>;
  /** Scans that have rows of their own, and so are not attached through their item's. */
  private readonly filesWithRows = new Set<string>();
  private readonly survey = new Survey();
  /** The first and last row of each stage. */
  private readonly spans: ({ first: number; last: number } | undefined)[] = [];

  constructor(
    private readonly table: Table,
    readonly columns: Column[],
    readonly mapping: Mapping,
    private readonly rootsAreCollections: boolean,
  ) {
    this.name = table.source;
    this.total = table.rowCount;
    this.rules = table.headers.map((header) => {
      const rule = ruleOf(mapping.columns[header] ?? "keep");
      return { ...rule, unit: rule.unit ?? mapping.unit, header, target: targetNamed(rule.to) ?? namedTargets.keep };
    });
    this.dates = new DateColumns(this.rules.flatMap(({ header, target }) => (target.dates ? [header] : [])));
    this.holdsIn = holdsReader(columns, mapping);
    this.covers = coverage(this.rules);
    ({ tieSlots: this.tieSlots, scanSlots: this.scanSlots } = dependentSlots(this.rules));
    this.places = ["parent", "grouping", "grouping.title", "hierarchy"].some((to) => this.has(to));
    this.survey.parentsAreKeys = this.rules.some(({ to, header }) => to === "parent" && /(id|key)$/i.test(header));
  }

  get codes(): Source["codes"] {
    return [...this.survey.all()].flatMap(({ key, row, level }): [string, string][] => {
      const code = codeIn(key);
      return code && level === "item" && !this.survey.repeats.has(row) ? [[code, key]] : [];
    });
  }

  warn(field: string | null, message: string): void {
    this.problems.push({ severity: "warning", row: null, field, message });
  }

  async look(): Promise<void> {
    const mapsAnything = this.rules.some(({ to }) => !isUnmapped(to));
    let [unkeyed, seen] = [0, 0];
    for await (const row of this.table.rows()) {
      const { number, texts, cells, placement } = this.mapped(row);
      const aside = asideOf(texts, { first: ++seen === 1, last: seen >= this.total - 1 });
      if (aside === UNITS_ROW) for (const [at, rule] of this.rules.entries()) rule.unit ??= unitOfCell(texts[at] ?? "");
      if (aside) {
        this.survey.skip(number, "warning", `${aside}; not imported`);
        continue;
      }
      if (mapsAnything && cells.every(({ to }) => isUnmapped(to) || to === "ignore")) {
        this.survey.skip(number, "warning", "has nothing in any mapped column; not imported");
        continue;
      }
      this.survey.see(number, placement, cells);
      for (const { header, text, target } of cells) if (target.dates) this.dates.see(header, text);
      for (const file of placement.files) this.namedFiles.push(detached(file));
      if (placement.level === "digital-file") for (const file of placement.files) this.filesWithRows.add(file);
      this.institute ??= placement.institute;
      if (!placement.code && !placement.ownKey && placement.files.length === 0) unkeyed++;
    }
    this.survey.settle();
    for (const { row, level } of this.survey.all()) {
      this.spans[stageOf(level)] = { first: this.spans[stageOf(level)]?.first ?? row, last: row };
    }
    const { doubts, notes } = this.dates.settle(this.mapping);
    this.forgetCenturyOfEmbargoes();
    // An export's dates were read when they came in; an edited one that is in doubt gets a warning of its own.
    for (const { field, message } of this.has("export check") ? notes : [...doubts, ...notes])
      this.warn(field, message);
    this.noteMissingUnits();
    if (unkeyed > 0)
      this.warn(
        null,
        `${unkeyed} of its rows have no reference code; if you edit one and import it again, it makes a second record`,
      );
    if (!mapsAnything)
      this.warn(null, "none of its headers is known, so every column is kept staff-only; give a mapping");
  }

  /** The pictures' century would end an embargo until 31/12/30 in 1930. */
  private forgetCenturyOfEmbargoes(): void {
    for (const { header, target } of this.rules) {
      const options = this.dates.options.get(header);
      const isEmbargo = target.fills.some((fill) => fill.includes(".restrictions"));
      if (options && isEmbargo) this.dates.options.set(header, { ...options, century: undefined });
    }
  }

  private noteMissingUnits(): void {
    const bare = this.rules.filter(
      ({ to, unit }, at) =>
        MEASURES.includes(to) && !unit && this.columns[at]?.samples.some((text) => lacksUnit(to, text)),
    );
    if (bare.length === 0 || this.has("unit") || this.has("export check")) return;
    const headers = bare.map(({ header }) => header).join(", ");
    this.warn(headers, "has measures with no unit, and none is guessed; give --unit (mm, cm, in or m)");
  }

  /** Collections and groupings first, from the top down; then items; then physical images with rows of their own. */
  async *records(): AsyncGenerator<Incoming | Skipped> {
    this.survey.forgetPlainRows();
    yield* this.survey.refused.values();
    for (const [stage, span] of this.spans.entries()) {
      if (!span) continue;
      const held: Incoming[] = [];
      for await (const row of this.table.rows()) {
        if (row.number > span.last) break;
        if (row.number < span.first || this.survey.refused.has(row.number)) continue;
        const record = this.incoming(this.mapped(row));
        if (stageOf(record.level) !== stage) continue;
        if (stage === 0) held.push(record);
        else yield record;
      }
      const depths = new Map(held.map((record) => [record, this.survey.depthOf(record.key)]));
      yield* held.sort((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
    }
  }

  private has(target: string): boolean {
    return this.rules.some(({ to }) => to === target);
  }

  private mapped({ number, cells: texts, problem }: TableRow): MappedRow {
    const cells: MappedCell[] = [];
    this.rules.forEach(({ to, separator, unit, header, target }, at) => {
      const text = texts[at];
      if (!text || isBlank(text)) return;
      cells.push({ to, separator, unit, header, target, text: this.dates.serials.get(header)?.read(text) ?? text });
    });
    const placement = placementOf(cells, this.rootsAreCollections);
    return { number, problem, texts, cells, placement };
  }

  private exported({ texts, placement: { ownKey }, problem }: MappedRow): ExportedRow | undefined {
    if (!ownKey || !isId(ownKey)) return undefined;
    const cells = this.rules.map((rule, at) => ({ ...rule, text: texts[at] ?? "" }));
    return new ExportedRow(ownKey, cells, problem, this.dates.options);
  }

  private incoming(row: MappedRow): Incoming {
    const { number, cells, placement, problem } = row;
    const { code, parent, collection, groupings, files, strangeLevel } = placement;
    const holds = this.holdsIn(row.texts);
    const repeat = this.survey.repeats.get(number);
    const key = repeat?.key ?? keyOf(placement, cells);
    const level = this.survey.levelOf(key);
    const isRoot = level === "grouping" && !placement.level && !parent && !collection && this.rootsAreCollections;
    const describe = (as: Level) => {
      const readable = cells.map((cell) =>
        cell === strangeLevel ? { ...cell, to: "keep", target: namedTargets.keep } : cell,
      );
      const description = describeRow(readable, as, this.dates.options);
      const remark = (field: string | null, message: string) => description.remarks.push({ field, message });
      if (problem) remark(null, `${problem}; --approve leaves it a draft`);
      if (strangeLevel) remark(strangeLevel.header, `"${strangeLevel.text}" is no known level; imported as ${as}`);
      if (repeat)
        remark(
          null,
          `${code ? `the code "${code}"` : "its key"} is also that of row ${repeat.first}; each has a record of its own`,
        );
      return description;
    };
    return {
      row: number,
      key,
      code: repeat ? undefined : code,
      level: isRoot ? "collection" : level,
      parent: parent ? { key: this.survey.keyOfParent(parent), code: parent } : undefined,
      exported: this.exported(row),
      publishable: holds.length === 0 && !problem,
      holds,
      childless: this.survey.isChildless(key),
      collection,
      groupings,
      files:
        level === "item" && this.filesWithRows.size > 0 ? files.filter((file) => !this.filesWithRows.has(file)) : files,
      describe,
    };
  }
}

type MappedRow = Omit<TableRow, "cells"> & { texts: string[]; cells: MappedCell[]; placement: Placement };

export const proposedFor = (columns: Column[], standard: Standard | undefined) =>
  withAccessColumns(proposeMapping(columns, standard), columns);

export async function tableSource(path: string, options: TableSourceOptions = {}): Promise<TableSource> {
  const { encoding, separator, sheet, headerRow } = options;
  const table = await openTable(path, { encoding, separator, sheet, headerRow, knowsHeader });
  const columns = await sample(table);
  const { mapping, absent, unnamed } = fitted(options.mapping ?? proposedFor(columns, options.standard), table.headers);
  const { dateOrder = mapping.dateOrder, century = mapping.century, unit = mapping.unit } = options;
  const source = new MappedTable(
    table,
    columns,
    { ...mapping, dateOrder, century, unit },
    options.rootsAreCollections ?? false,
  );
  for (const note of table.notes) source.warn(null, note);
  for (const header of absent) source.warn(header, "is in the mapping but not in the file");
  for (const header of unnamed) source.warn(header, "is not in the mapping; kept as it is, staff-only");
  await source.look();
  return source;
}
