// A table as a source of records.

import type { Standard } from "../../model/elements/declare.ts";
import { isPhysicalKind } from "../../model/elements/kinds.ts";
import { isId } from "../../model/records/id.ts";
import { codeFromLookupKey } from "../../model/records/lookup-keys.ts";
import { problem } from "../../problems/problem.ts";
import { isBlankCell } from "../common/cell-values.ts";
import { copyString } from "../common/memoize.ts";
import type { ImportSource, RecordLevel, SkippedRow, SourceRecord } from "../import-source.ts";
import { holdsReader, withAccessColumns } from "./mapping/access-columns.ts";
import { DateColumns } from "./mapping/date-columns.ts";
import { dependentSlots, type MappedCell, mapRow, slotCoverage } from "./mapping/map-row.ts";
import { fitMappingToHeaders, type Mapping, toMappingRule } from "./mapping/mapping.ts";
import { nonRecordReason, UNITS_ROW_REASON, unitOfCell } from "./mapping/non-record-rows.ts";
import { lacksUnit, MEASURE_TARGETS } from "./mapping/physical-targets.ts";
import { type Placement, placementOf } from "./mapping/placement.ts";
import { isKnownHeader, proposeMapping, type SampledColumn } from "./mapping/propose.ts";
import { RowIndex, rowKeyOf } from "./mapping/row-index.ts";
import { namedTargets, targetNamed } from "./mapping/targets.ts";
import { openTable, type Table, type TableOptions, type TableRow } from "./read/open.ts";
import { ExportedRow } from "./round-trip/exported-row.ts";

export interface TableSourceOptions extends Omit<TableOptions, "knowsHeader">, Omit<Mapping, "columns"> {
  mapping?: Mapping;
  /** Whose field names the headers may be. Without it, they must show that themselves. */
  standard?: Standard;
  /** Whether a row that others stand under, and that has no parent itself, is a collection. */
  rootsAreCollections?: boolean;
}

export interface TableSource extends ImportSource {
  mapping: Mapping;
  columns: SampledColumn[];
}

const SAMPLED_ROWS = 2000;

const isUnmapped = (to: string) => to === "keep" || to === "harmless";

const stageOf = (level: RecordLevel): number => (level === "item" ? 1 : isPhysicalKind(level) ? 2 : 0);

async function sampleColumns(table: Table): Promise<SampledColumn[]> {
  const columns = table.headers.map((header): SampledColumn => ({ header, samples: [] }));
  let rows = 0;
  for await (const { cells } of table.rows()) {
    for (const [index, text] of cells.entries()) if (!isBlankCell(text)) columns[index]?.samples.push(text);
    if (++rows === SAMPLED_ROWS) break;
  }
  return columns;
}

class MappedTable implements TableSource {
  readonly name: string;
  readonly total: number;
  readonly problems: ImportSource["problems"] = [];
  readonly namedFiles: string[] = [];
  readonly coversSlot: ImportSource["coversSlot"];
  readonly deferredLinkSlots: string[];
  readonly scanSlots: string[];
  readonly hasHierarchy: boolean;
  institute?: string;
  private readonly rules: Omit<MappedCell, "text">[];
  private readonly dates: DateColumns;
  private readonly holdsIn: ReturnType<typeof holdsReader>;
  /** Scans that have rows of their own, and so are not attached through their item's. */
  private readonly filesWithRows = new Set<string>();
  private readonly rowIndex = new RowIndex();
  /** The first and last row of each stage. */
  private readonly stageRanges: ({ first: number; last: number } | undefined)[] = [];

  constructor(
    private readonly table: Table,
    readonly columns: SampledColumn[],
    readonly mapping: Mapping,
    private readonly rootsAreCollections: boolean,
  ) {
    this.name = table.source;
    this.total = table.rowCount;
    this.rules = table.headers.map((header) => {
      const rule = toMappingRule(mapping.columns[header] ?? "keep");
      return { ...rule, unit: rule.unit ?? mapping.unit, header, target: targetNamed(rule.to) ?? namedTargets.keep };
    });
    this.dates = new DateColumns(this.rules.flatMap(({ header, target }) => (target.isDate ? [header] : [])));
    this.holdsIn = holdsReader(columns, mapping);
    this.coversSlot = slotCoverage(this.rules);
    ({ deferredLinkSlots: this.deferredLinkSlots, scanSlots: this.scanSlots } = dependentSlots(this.rules));
    this.hasHierarchy = ["parent", "grouping", "grouping.title", "hierarchy"].some((to) => this.has(to));
    this.rowIndex.parentsAreKeys = this.rules.some(({ to, header }) => to === "parent" && /(id|key)$/i.test(header));
  }

  get codes(): ImportSource["codes"] {
    return [...this.rowIndex.all()].flatMap(({ key, row, level }): [string, string][] => {
      const code = codeFromLookupKey(key);
      return code && level === "item" && !this.rowIndex.repeats.has(row) ? [[code, key]] : [];
    });
  }

  warn(field: string | null, message: string): void {
    this.problems.push({ severity: "warning", row: null, field, message });
  }

  async analyse(): Promise<void> {
    const mapsAnything = this.rules.some(({ to }) => !isUnmapped(to));
    let [unkeyed, seen] = [0, 0];
    for await (const row of this.table.rows()) {
      const { number, texts, cells, placement } = this.mapCells(row);
      const skipReason = nonRecordReason(texts, { first: ++seen === 1, last: seen >= this.total - 1 });
      if (skipReason === UNITS_ROW_REASON)
        for (const [index, rule] of this.rules.entries()) rule.unit ??= unitOfCell(texts[index] ?? "");
      if (skipReason) {
        this.rowIndex.skip(number, "warning", skipReason);
        continue;
      }
      if (mapsAnything && cells.every(({ to }) => isUnmapped(to) || to === "ignore")) {
        this.rowIndex.skip(number, "warning", problem("row-has-no-mapped-value"));
        continue;
      }
      this.rowIndex.add(number, placement, cells);
      for (const { header, text, target } of cells) if (target.isDate) this.dates.add(header, text);
      for (const file of placement.files) this.namedFiles.push(copyString(file));
      if (placement.level === "digital-file") for (const file of placement.files) this.filesWithRows.add(file);
      this.institute ??= placement.institute;
      if (!placement.code && !placement.ownKey && placement.files.length === 0) unkeyed++;
    }
    this.rowIndex.resolveHierarchy();
    for (const { row, level } of this.rowIndex.all()) {
      this.stageRanges[stageOf(level)] = { first: this.stageRanges[stageOf(level)]?.first ?? row, last: row };
    }
    const { doubts, notes } = this.dates.inferOptions(this.mapping);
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
    const unitless = this.rules.filter(
      ({ to, unit }, index) =>
        MEASURE_TARGETS.includes(to) && !unit && this.columns[index]?.samples.some((text) => lacksUnit(to, text)),
    );
    if (unitless.length === 0 || this.has("unit") || this.has("export check")) return;
    const headers = unitless.map(({ header }) => header).join(", ");
    this.warn(headers, "has measures with no unit, and none is guessed; give --unit (mm, cm, in or m)");
  }

  /** Collections and groupings first, from the top down; then items; then physical images with rows of their own. */
  async *records(): AsyncGenerator<SourceRecord | SkippedRow> {
    this.rowIndex.forgetPlainRows();
    yield* this.rowIndex.skippedRows.values();
    for (const [stage, span] of this.stageRanges.entries()) {
      if (!span) continue;
      const aggregates: SourceRecord[] = [];
      for await (const row of this.table.rows()) {
        if (row.number > span.last) break;
        if (row.number < span.first || this.rowIndex.skippedRows.has(row.number)) continue;
        const record = this.toSourceRecord(this.mapCells(row));
        if (stageOf(record.level) !== stage) continue;
        if (stage === 0) aggregates.push(record);
        else yield record;
      }
      const depths = new Map(aggregates.map((record) => [record, this.rowIndex.depthOf(record.key)]));
      yield* aggregates.sort((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
    }
  }

  private has(target: string): boolean {
    return this.rules.some(({ to }) => to === target);
  }

  private mapCells({ number, cells: texts, problem }: TableRow): MappedRow {
    const cells: MappedCell[] = [];
    this.rules.forEach(({ to, separator, unit, header, target }, index) => {
      const text = texts[index];
      if (!text || isBlankCell(text)) return;
      cells.push({ to, separator, unit, header, target, text: this.dates.serials.get(header)?.read(text) ?? text });
    });
    const placement = placementOf(cells, this.rootsAreCollections);
    return { number, problem, texts, cells, placement };
  }

  private exportedRowOf({ texts, placement: { ownKey }, problem }: MappedRow): ExportedRow | undefined {
    if (!ownKey || !isId(ownKey)) return undefined;
    const cells = this.rules.map((rule, index) => ({ ...rule, text: texts[index] ?? "" }));
    return new ExportedRow(ownKey, cells, problem?.message, this.dates.options);
  }

  private toSourceRecord(row: MappedRow): SourceRecord {
    const { number, cells, placement, problem } = row;
    const { code, parent, collection, groupings, files, unknownLevel } = placement;
    const holds = this.holdsIn(row.texts);
    const repeat = this.rowIndex.repeats.get(number);
    const key = repeat?.key ?? rowKeyOf(placement, cells);
    const level = this.rowIndex.levelOf(key);
    const isRoot = level === "grouping" && !placement.level && !parent && !collection && this.rootsAreCollections;
    const describe = (as: RecordLevel) => {
      const readable = cells.map((cell) =>
        cell === unknownLevel ? { ...cell, to: "keep", target: namedTargets.keep } : cell,
      );
      const description = mapRow(readable, as, this.dates.options);
      const remark = (field: string | null, message: string) => description.remarks.push({ field, message });
      if (problem) remark(null, `${problem.message}; --approve leaves it a draft`);
      if (unknownLevel) remark(unknownLevel.header, `"${unknownLevel.text}" is no known level; imported as ${as}`);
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
      parent: parent ? { key: this.rowIndex.keyOfParent(parent), code: parent } : undefined,
      exported: this.exportedRowOf(row),
      publishable: holds.length === 0 && !problem,
      holds,
      childless: this.rowIndex.isChildless(key),
      collection,
      groupings,
      files:
        level === "item" && this.filesWithRows.size > 0 ? files.filter((file) => !this.filesWithRows.has(file)) : files,
      toDocuments: describe,
    };
  }
}

type MappedRow = Omit<TableRow, "cells"> & { texts: string[]; cells: MappedCell[]; placement: Placement };

export const proposedFor = (columns: SampledColumn[], standard: Standard | undefined) =>
  withAccessColumns(proposeMapping(columns, standard), columns);

export async function openTableSource(path: string, options: TableSourceOptions = {}): Promise<TableSource> {
  const { encoding, separator, sheet, headerRow } = options;
  const table = await openTable(path, { encoding, separator, sheet, headerRow, knowsHeader: isKnownHeader });
  const columns = await sampleColumns(table);
  const { mapping, absent, unnamed } = fitMappingToHeaders(
    options.mapping ?? proposedFor(columns, options.standard),
    table.headers,
  );
  const { dateOrder = mapping.dateOrder, century = mapping.century, unit = mapping.unit } = options;
  const source = new MappedTable(
    table,
    columns,
    { ...mapping, dateOrder, century, unit },
    options.rootsAreCollections ?? false,
  );
  for (const note of table.notes) source.warn(null, note.message);
  for (const header of absent) source.warn(header, "is in the mapping but not in the file");
  for (const header of unnamed) source.warn(header, "is not in the mapping; kept as it is, staff-only");
  await source.analyse();
  return source;
}
