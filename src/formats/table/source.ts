// A table as a source of records.
import { DateColumn } from "../../model/dates/column.ts";
import type { DateOptions } from "../../model/dates/read.ts";
import { isPhysical } from "../../model/elements/kinds.ts";
import type { Incoming, Level, Skipped, Source } from "../incoming.ts";
import { coverage, describeRow, type MappedCell } from "./mapping/describe.ts";
import { fitted, type Mapping, ruleOf } from "./mapping/mapping.ts";
import { type Placement, placementOf } from "./mapping/placement.ts";
import { type Column, knowsHeader, proposeMapping } from "./mapping/propose.ts";
import { keyOf, Survey } from "./mapping/survey.ts";
import { namedTargets, targetNamed } from "./mapping/targets.ts";
import { isEmptyList } from "./mapping/values.ts";
import { openTable, type Table, type TableOptions, type TableRow } from "./read/open.ts";

export interface TableSourceOptions extends Omit<TableOptions, "knowsHeader">, Omit<Mapping, "columns"> {
  mapping?: Mapping;
  /** Whether a row that others stand under, and that has no parent itself, is a collection. */
  rootsAreCollections?: boolean;
}

export interface TableSource extends Source {
  mapping: Mapping;
  columns: Column[];
}

const SAMPLED_ROWS = 2000;

async function sample(table: Table): Promise<Column[]> {
  const columns = table.headers.map((header): Column => ({ header, samples: [] }));
  let rows = 0;
  for await (const { cells } of table.rows()) {
    for (const [at, text] of cells.entries()) if (text && !isEmptyList(text)) columns[at]?.samples.push(text);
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
  readonly places: boolean;
  institute?: string;
  private readonly rules: Omit<MappedCell, "text">[];
  private readonly survey = new Survey();
  private readonly dateOptions = new Map<string, DateOptions>();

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
      return { ...rule, header, target: targetNamed(rule.to) ?? namedTargets.keep };
    });
    this.covers = coverage(this.rules);
    this.places = this.has("parent") || this.has("grouping");
  }

  get codes(): Source["codes"] {
    return [...this.survey.rows].flatMap(([key, { code, row }]): [string, string][] =>
      code && this.survey.levelOf(key) === "item" && !this.survey.repeats.has(row) ? [[code, key]] : [],
    );
  }

  warn(field: string | null, message: string): void {
    this.problems.push({ severity: "warning", row: null, field, message });
  }

  async look(): Promise<void> {
    const dates = new Map(
      this.rules.flatMap(({ header, target }) => (target.dates ? [[header, new DateColumn()]] : [])),
    );
    const mapsAnything = this.rules.some(({ to }) => to !== "keep");
    let unkeyed = 0;
    for await (const { number, cells, placement } of this.rows()) {
      if (mapsAnything && cells.every(({ to }) => to === "keep" || to === "ignore")) {
        this.survey.skip(number, "warning", "has nothing in any mapped column; not imported");
        continue;
      }
      this.survey.see(number, placement, cells);
      for (const cell of cells) dates.get(cell.header)?.see(cell.text);
      this.namedFiles.push(...placement.files);
      this.institute ??= placement.institute;
      if (!placement.code && !placement.ownKey && placement.files.length === 0) unkeyed++;
    }
    this.survey.settle();
    for (const [header, column] of dates) this.settleDates(header, column);
    if (unkeyed > 0)
      this.warn(
        null,
        `${unkeyed} of its rows have no reference code; if you edit one and import it again, it makes a second record`,
      );
    if (!mapsAnything)
      this.warn(null, "none of its headers is known, so every column is kept staff-only; give a mapping");
  }

  private settleDates(header: string, column: DateColumn): void {
    const { options, doubt } = column.settle();
    const { dateOrder: order = options.order, century = options.century } = this.mapping;
    this.dateOptions.set(header, { ...options, order, century });
    if (doubt && !this.mapping.dateOrder && !this.mapping.century) this.warn(header, doubt);
  }

  /** Collections and groupings first, from the top down; then items; then physical images with rows of their own. */
  async *records(): AsyncGenerator<Incoming | Skipped> {
    const stageOf = (level: Level): number => (level === "item" ? 1 : isPhysical(level) ? 2 : 0);
    const stages = new Set([...this.survey.rows.keys()].map((key) => stageOf(this.survey.levelOf(key))));
    yield* this.survey.refused.values();
    for (const stage of [0, 1, 2].filter((each) => stages.has(each))) {
      const held: Incoming[] = [];
      for await (const row of this.rows()) {
        const record = this.survey.refused.has(row.number) ? undefined : this.incoming(row);
        if (!record || stageOf(record.level) !== stage) continue;
        if (stage === 0) held.push(record);
        else yield record;
      }
      const depths = new Map(held.map((record) => [record, this.depthOf(record.key)]));
      yield* held.sort((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
    }
  }

  private depthOf(key: string): number {
    const seen = this.survey.rows.get(key);
    return seen ? this.survey.lineOf(seen).line.length : 0;
  }

  private has(target: string): boolean {
    return this.rules.some(({ to }) => to === target);
  }

  private async *rows(): AsyncGenerator<MappedRow> {
    const hasPublishColumn = this.has("publish");
    for await (const row of this.table.rows()) {
      const cells: MappedCell[] = [];
      for (const [at, rule] of this.rules.entries()) {
        const text = row.cells[at];
        if (text && !isEmptyList(text)) cells.push({ ...rule, text });
      }
      yield { ...row, cells, placement: placementOf(cells, hasPublishColumn) };
    }
  }

  private incoming({ number, cells, placement, problem }: MappedRow): Incoming {
    const { code, parent, collection, groupings, publishable, files, strangeLevel } = placement;
    const repeat = this.survey.repeats.get(number);
    const key = repeat?.key ?? keyOf(placement, cells);
    const level = this.survey.levelOf(key);
    const isRoot = level === "grouping" && !placement.level && !parent && !collection && this.rootsAreCollections;
    const describe = (as: Level) => {
      const readable = cells.map((cell) =>
        cell === strangeLevel ? { ...cell, to: "keep", target: namedTargets.keep } : cell,
      );
      const description = describeRow(readable, as, this.dateOptions);
      const remark = (field: string | null, message: string) => description.remarks.push({ field, message });
      if (problem) remark(null, problem);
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
      ...{ collection, groupings, publishable, files, describe },
    };
  }
}

type MappedRow = Omit<TableRow, "cells"> & { cells: MappedCell[]; placement: Placement };

export async function tableSource(path: string, options: TableSourceOptions = {}): Promise<TableSource> {
  const { encoding, separator, sheet, headerRow } = options;
  const table = await openTable(path, { encoding, separator, sheet, headerRow, knowsHeader });
  const columns = await sample(table);
  const { mapping, absent, unnamed } = fitted(options.mapping ?? proposeMapping(columns), table.headers);
  const { dateOrder = mapping.dateOrder, century = mapping.century } = options;
  const source = new MappedTable(
    table,
    columns,
    { ...mapping, dateOrder, century },
    options.rootsAreCollections ?? false,
  );
  for (const note of table.notes) source.warn(null, note);
  for (const header of absent) source.warn(header, "is in the mapping but not in the file");
  for (const header of unnamed) source.warn(header, "is not in the mapping; kept as it is, staff-only");
  await source.look();
  return source;
}
