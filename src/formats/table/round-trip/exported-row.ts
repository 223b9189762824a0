// Imports a row of the catalogue's own export: finds the edited cells, and maps the row with and without the edits.

import type { DateOptions } from "../../../model/dates/read.ts";
import type { View } from "../../../model/gate/view.ts";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { type Problem, problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { ExportedRowEdits, FieldProblem, RecordLevel, ReimportedRow } from "../../import-source.ts";
import type { LifeDatesFilter } from "../actor-cell.ts";
import { LEVEL_HEADER } from "../every-element/columns.ts";
import { mapEveryElement } from "../every-element/read.ts";
import { everyElementCells } from "../every-element/write.ts";
import { cellsOfRecord } from "../export.ts";
import { ruleOfLanguageColumn } from "../language-columns.ts";
import { type MappedCell, mapRow } from "../mapping/map-row.ts";
import { namedTargets, targetNamed } from "../mapping/targets.ts";
import { type CellVerifier, normaliseCell, PHOTOGRAPH_KEY, parseRowChecksum } from "./checksum.ts";

/** In an export these columns hold exactly one element, so nothing else is inferred from their words. */
const EXACT_TARGETS = new Map([
  ["related names", "name"],
  ["photographic type", "photograph.process"],
  ["material", "photograph.technique"],
  ["rights", "item.copyright.statement"],
  ["licence", "item.copyright.licence"],
  ["record id", "ignore"],
  ["collection", "ignore"],
  ["file", "ignore"],
  [LEVEL_HEADER, "level"],
]);
const ACQUISITION_COLUMNS = ["donor", "acquisition code", "acquisition date"];

type Cells = Map<string, MappedCell>;

/** What a staff export and a public export would hold in one cell today. A record that is not public has no public text. */
interface CatalogueTexts {
  staff: string;
  public: string | undefined;
}

function mappedCellFor(header: string, text: string): MappedCell {
  const to = EXACT_TARGETS.get(header) ?? (targetNamed(header) ? header : "keep");
  const rule = ruleOfLanguageColumn(header) ?? { to };
  return { ...rule, header, text, target: targetNamed(rule.to) ?? namedTargets.keep };
}

const cellsByHeader = (cells: ReadonlyMap<string, string>): Cells =>
  new Map([...cells].map(([header, text]) => [normaliseForMatching(header), mappedCellFor(header, text)]));

/** Why an edit of this column is never applied, if there is a reason. */
function reasonEditIsIgnored(column: string, { kind, document }: View): Problem | undefined {
  if (column === "level" || column === LEVEL_HEADER) return problem("edit-of-level-ignored");
  if (column === "file") return problem("edit-of-file-ignored");
  if (kind === "item" && column.startsWith("digital-file.") && targetNamed(column)?.isDeferredLink)
    return problem("edit-of-scan-link-ignored");
  const hasAcquisition = "acquisitions" in document && document.acquisitions?.length;
  const isOfAcquisition = ACQUISITION_COLUMNS.includes(column) || column.startsWith(`${kind}.acquisitions.`);
  if (hasAcquisition && isOfAcquisition) return problem("edit-of-acquisition-ignored");
  return undefined;
}

export class ExportedRow implements ReimportedRow {
  private readonly check: CellVerifier | undefined;
  /** The cells that the checksum does not show to be unedited. */
  private readonly cells: MappedCell[];

  /** `cells` has one for every column, the empty ones too. */
  constructor(
    readonly id: string,
    cells: readonly MappedCell[],
    private readonly rowProblem: string | undefined,
    private readonly dateOptions: ReadonlyMap<string, DateOptions>,
    readonly hasEveryElement = false,
  ) {
    const check = parseRowChecksum(cells.find(({ to }) => to === "export check")?.text ?? "");
    this.check = check?.("record id", id) ? check : undefined;
    this.cells = cells.filter(
      ({ to, header, text }) => !["ignore", "export check", "key"].includes(to) && !this.check?.(header, text),
    );
  }

  get edited(): boolean {
    return this.cells.length > 0;
  }

  get editedColumns(): string[] {
    return this.cells.map(({ header }) => header);
  }

  editsAgainst(staff: View<RecordLevel>, shown: View<RecordLevel> | undefined, overwrite: boolean): ExportedRowEdits {
    if (this.rowProblem) throw new Refusal(this.rowProblem);
    const photograph = this.hasEveryElement ? undefined : this.photographOf(staff);
    const cellsOf = (view: View<RecordLevel>, writesDates?: LifeDatesFilter) =>
      cellsByHeader(this.hasEveryElement ? everyElementCells(view) : cellsOfRecord(view, photograph, writesDates));
    const staffCells = cellsOf(staff);
    const publicCells = shown && cellsOf(shown);
    const textsWith = (column: string, writesDates: LifeDatesFilter): CatalogueTexts => {
      const textIn = (view: View<RecordLevel>) => cellsOf(view, writesDates).get(column)?.text ?? "";
      return { staff: textIn(staff), public: shown && textIn(shown) };
    };
    const before = new Map(staffCells);
    const after = new Map(staffCells);
    const remarks: FieldProblem[] = [];
    const appliedColumns = new Set<string>();
    for (const { header, text, ...rule } of this.cells) {
      const column = normaliseForMatching(header);
      const current = staffCells.get(column) ?? { ...rule, header, text: "" };
      const edited = { ...current, text };
      const texts = { staff: current.text, public: publicCells && (publicCells.get(column)?.text ?? "") };
      if (this.agreesWithCatalogue(text, texts)) continue;
      // Exports of the first release hold no life dates, and a name may be typed without them. Neither is a difference.
      const textsAsTyped = textsWith(column, (lifeDates) => text.includes(lifeDates));
      const exportedText =
        this.textAsExported(header, texts) ??
        this.textAsExported(
          header,
          textsWith(column, () => false),
        );
      if (exportedText === undefined && this.agreesWithCatalogue(text, textsAsTyped)) continue;
      const ignored = reasonEditIsIgnored(column, staff);
      if (ignored) {
        remarks.push({ field: header, ...ignored });
        continue;
      }
      const unedited = { ...current, text: exportedText ?? textsAsTyped.staff };
      if (exportedText === undefined && !overwrite) {
        if (this.mapsToSameValue(unedited, edited, staff.kind)) continue;
        const code = this.check ? "cell-changed-since-export" : "cell-differs-without-check";
        remarks.push({ field: header, ...problem(code) });
        continue;
      }
      before.set(column, unedited);
      after.set(column, edited);
      appliedColumns.add(column);
    }
    const oldDocuments = this.mapCells(before.values(), staff.kind);
    const newDocuments = this.mapCells(after.values(), staff.kind);
    remarks.push(...newDocuments.remarks.filter(({ field }) => appliedColumns.has(normaliseForMatching(field ?? ""))));
    const keepsParent =
      appliedColumns.has("collection") && !appliedColumns.has("parent") && staffCells.get("parent")?.text;
    if (keepsParent) remarks.push({ field: "collection", ...problem("edit-of-collection-needs-empty-parent") });
    const moved = appliedColumns.has("parent") || (appliedColumns.has("collection") && !keepsParent);
    return { before: oldDocuments, after: newDocuments, photograph, moved, remarks };
  }

  /** Without a checksum it is unknown whether the file is a staff or a public export, so either text counts. */
  private agreesWithCatalogue(text: string, { staff: staffText, public: publicText }: CatalogueTexts): boolean {
    const normalised = normaliseCell(text);
    if (normalised === normaliseCell(staffText)) return true;
    return !this.check && publicText !== undefined && normalised === normaliseCell(publicText);
  }

  /** The text that the cell had in the export; undefined if the catalogue has changed since, or nothing can tell. */
  private textAsExported(header: string, { staff: staffText, public: publicText }: CatalogueTexts): string | undefined {
    if (this.check?.(header, staffText)) return staffText;
    // A public export leaves a staff-only value empty. What is typed there must not replace a value that was never seen.
    return publicText && this.check?.(header, publicText) ? publicText : undefined;
  }

  private photographOf({ physicalImages }: View): string | undefined {
    const ids = physicalImages.filter(({ kind }) => kind === "photograph").map(({ id }) => id);
    if (!this.check || this.check(PHOTOGRAPH_KEY, "")) return ids[0];
    const exported = ids.find((id) => this.check?.(PHOTOGRAPH_KEY, id));
    if (!exported) throw new Refusal(problem("exported-photograph-gone"));
    return exported;
  }

  private mapCells(cells: Iterable<MappedCell>, level: RecordLevel) {
    const filled = [...cells].filter(({ header, text }) => text !== "" && header !== PHOTOGRAPH_KEY);
    if (this.hasEveryElement) return mapEveryElement(filled, level);
    const description = mapRow(filled, level, this.dateOptions, true);
    for (const kept of ("unmapped" in description.document && description.document.unmapped) || [])
      kept.column = kept.column?.replace(/^staff only: /i, "");
    return description;
  }

  /** An edit that was imported before is no conflict, although the catalogue now exports its "a;b" as "a | b". */
  private mapsToSameValue(current: MappedCell, edited: MappedCell, level: RecordLevel): boolean {
    const mapped = (cell: MappedCell) => JSON.stringify({ ...this.mapCells([cell], level), remarks: [] });
    return current.target.fills.length > 0 && mapped(current) === mapped(edited);
  }
}
