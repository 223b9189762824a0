// A row of the catalogue's own export, come back: which cells were edited, and what the row said before and says now.
import type { DateOptions } from "../../../model/dates/read.ts";
import type { View } from "../../../model/gate/view.ts";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { ExportedRowEdits, FieldProblem, RecordLevel, ReimportedRow } from "../../import-source.ts";
import { cellsOfRecord } from "../export.ts";
import { type MappedCell, mapRow } from "../mapping/map-row.ts";
import { namedTargets, targetNamed } from "../mapping/targets.ts";
import { type CellVerifier, normaliseCell, PHOTOGRAPH_KEY, parseRowChecksum } from "./checksum.ts";

/** Columns that hold one element each, though a first import would draw more from their words. */
const EXACT_TARGETS = new Map([
  ["related names", "name"],
  ["photographic type", "photograph.process"],
  ["material", "photograph.technique"],
  ["rights", "item.copyright.statement"],
  ["licence", "item.copyright.licence"],
  ["record id", "ignore"],
  ["collection", "ignore"],
  ["file", "ignore"],
]);
const ACQUISITION = ["donor", "acquisition code", "acquisition date"];
const CHANGED_SINCE = "was changed in the catalogue after the export, and that is kept (--overwrite takes the file's)";
const UNCHECKED = `differs from the catalogue, and without its "export check" it is unknown which is newer (--overwrite takes the file's)`;

type Cells = Map<string, MappedCell>;

function mappedCellFor(header: string, text: string): MappedCell {
  const to = EXACT_TARGETS.get(header) ?? (targetNamed(header) ? header : "keep");
  return { header, text, to, target: targetNamed(to) ?? namedTargets.keep };
}

const cellsByHeader = (cells: ReadonlyMap<string, string>): Cells =>
  new Map([...cells].map(([header, text]) => [normaliseForMatching(header), mappedCellFor(header, text)]));

/** Why an edit of this column is not taken. */
function reasonEditIsIgnored(name: string, { document }: View): string | undefined {
  if (name === "level") return "a record's level cannot be changed";
  if (name === "file") return "scans are not renamed or removed through a table; new ones come from --images";
  if (name.startsWith("digital-file.") && targetNamed(name)?.isDeferredLink)
    return "a scan is not linked through an exported row";
  const isShared = ACQUISITION.includes(name) && "acquisitions" in document && document.acquisitions?.length;
  return isShared ? "other records may share this acquisition, so edit it in the register; not changed" : undefined;
}

export class ExportedRow implements ReimportedRow {
  private readonly check: CellVerifier | undefined;
  private readonly cells: MappedCell[];

  /** `cells` has one for every column, the empty ones too. */
  constructor(
    readonly id: string,
    cells: readonly MappedCell[],
    private readonly rowProblem: string | undefined,
    private readonly dateOptions: ReadonlyMap<string, DateOptions>,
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
    const photograph = this.photographOf(staff);
    const staffCells = cellsByHeader(cellsOfRecord(staff, photograph));
    const publicCells = shown && cellsByHeader(cellsOfRecord(shown, photograph));
    const [before, after] = [new Map(staffCells), new Map(staffCells)];
    const [remarks, appliedColumns]: [FieldProblem[], Set<string>] = [[], new Set()];
    for (const given of this.cells) {
      const name = normaliseForMatching(given.header);
      const current = staffCells.get(name) ?? { ...given, text: "" };
      const edited = { ...current, text: given.text };
      const texts = [current.text, ...(publicCells ? [publicCells.get(name)?.text ?? ""] : [])];
      if ((this.check ? [current.text] : texts).some((text) => normaliseCell(text) === normaliseCell(given.text)))
        continue;
      // A public export lacks what is staff-only, and a cell typed over that gap must not replace it unseen.
      const base = texts.find((text, index) => (index === 0 || text !== "") && this.check?.(given.header, text));
      const conflict = base === undefined && !overwrite ? (this.check ? CHANGED_SINCE : UNCHECKED) : undefined;
      const message = reasonEditIsIgnored(name, staff) ?? conflict;
      if (message) {
        if (message !== conflict || !this.mapsToSameValue(current, edited, staff.kind))
          remarks.push({ field: given.header, message });
        continue;
      }
      before.set(name, { ...current, text: base ?? current.text });
      after.set(name, edited);
      appliedColumns.add(name);
    }
    const [oldDocuments, newDocuments] = [
      this.mapCells(before.values(), staff.kind),
      this.mapCells(after.values(), staff.kind),
    ];
    remarks.push(...newDocuments.remarks.filter(({ field }) => appliedColumns.has(normaliseForMatching(field ?? ""))));
    const keepsParent =
      appliedColumns.has("collection") && !appliedColumns.has("parent") && staffCells.get("parent")?.text;
    if (keepsParent) remarks.push({ field: "collection", message: "to move the record, empty its parent too" });
    const moved = appliedColumns.has("parent") || (appliedColumns.has("collection") && !keepsParent);
    return { before: oldDocuments, after: newDocuments, photograph, moved, remarks };
  }

  private photographOf({ physicalImages }: View): string | undefined {
    const ids = physicalImages.filter(({ kind }) => kind === "photograph").map(({ id }) => id);
    if (!this.check || this.check(PHOTOGRAPH_KEY, "")) return ids[0];
    const exported = ids.find((id) => this.check?.(PHOTOGRAPH_KEY, id));
    if (!exported) throw new Refusal("its photograph was moved or removed after the export");
    return exported;
  }

  private mapCells(cells: Iterable<MappedCell>, level: RecordLevel) {
    const filled = [...cells].filter(({ header, text }) => text !== "" && header !== PHOTOGRAPH_KEY);
    const description = mapRow(filled, level, this.dateOptions);
    for (const kept of ("unmapped" in description.document && description.document.unmapped) || [])
      kept.column = kept.column?.replace(/^staff only: /i, "");
    return description;
  }

  /** "a;b" that an earlier import of this file took is "a | b" by now. */
  private mapsToSameValue(current: MappedCell, edited: MappedCell, level: RecordLevel): boolean {
    const [one, other] = [current, edited].map((cell) =>
      JSON.stringify({ ...this.mapCells([cell], level), remarks: [] }),
    );
    return current.target.fills.length > 0 && one === other;
  }
}
