// A row of the catalogue's own export, come back: which cells were edited, and what the row said before and says now.
import type { DateOptions } from "../../../model/dates/read.ts";
import type { View } from "../../../model/gate/view.ts";
import { matchingForm } from "../../../model/records/lookup.ts";
import { Refusal } from "../../../model/refusal.ts";
import type { Edits, Exported, Level, Remark } from "../../incoming.ts";
import { cellsOfRecord } from "../export.ts";
import { describeRow, type MappedCell } from "../mapping/describe.ts";
import { namedTargets, targetNamed } from "../mapping/targets.ts";
import { asCarried, type Check, PHOTOGRAPH, readCheck } from "./check.ts";

/** Columns that hold one element each, though a first import would draw more from their words. */
const EXACT = new Map([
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

function cellUnder(header: string, text: string): MappedCell {
  const to = EXACT.get(header) ?? (targetNamed(header) ? header : "keep");
  return { header, text, to, target: targetNamed(to) ?? namedTargets.keep };
}

const keyed = (cells: ReadonlyMap<string, string>): Cells =>
  new Map([...cells].map(([header, text]) => [matchingForm(header), cellUnder(header, text)]));

/** Why an edit of this column is not taken. */
function objectionTo(name: string, { document }: View): string | undefined {
  if (name === "level") return "a record's level cannot be changed";
  if (name === "file") return "scans are not renamed or removed through a table; new ones come from --images";
  if (name.startsWith("digital-file.") && targetNamed(name)?.ties)
    return "a scan is not linked through an exported row";
  const isShared = ACQUISITION.includes(name) && "acquisitions" in document && document.acquisitions?.length;
  return isShared ? "other records may share this acquisition, so edit it in the register; not changed" : undefined;
}

export class ExportedRow implements Exported {
  private readonly check: Check | undefined;
  private readonly cells: MappedCell[];

  /** `cells` has one for every column, the empty ones too. */
  constructor(
    readonly id: string,
    cells: readonly MappedCell[],
    private readonly damage: string | undefined,
    private readonly dateOptions: ReadonlyMap<string, DateOptions>,
  ) {
    const check = readCheck(cells.find(({ to }) => to === "export check")?.text ?? "");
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

  editsTo(staff: View<Level>, shown: View<Level> | undefined, overwrite: boolean): Edits {
    if (this.damage) throw new Refusal(this.damage);
    const photograph = this.photographOf(staff);
    const held = keyed(cellsOfRecord(staff, photograph));
    const seen = shown && keyed(cellsOfRecord(shown, photograph));
    const [before, after] = [new Map(held), new Map(held)];
    const [remarks, taken]: [Remark[], Set<string>] = [[], new Set()];
    for (const given of this.cells) {
      const name = matchingForm(given.header);
      const now = held.get(name) ?? { ...given, text: "" };
      const edited = { ...now, text: given.text };
      const texts = [now.text, ...(seen ? [seen.get(name)?.text ?? ""] : [])];
      if ((this.check ? [now.text] : texts).some((text) => asCarried(text) === asCarried(given.text))) continue;
      // A public export lacks what is staff-only, and a cell typed over that gap must not replace it unseen.
      const base = texts.find((text, at) => (at === 0 || text !== "") && this.check?.(given.header, text));
      const doubt = base === undefined && !overwrite ? (this.check ? CHANGED_SINCE : UNCHECKED) : undefined;
      const message = objectionTo(name, staff) ?? doubt;
      if (message) {
        if (message !== doubt || !this.readAlike(now, edited, staff.kind))
          remarks.push({ field: given.header, message });
        continue;
      }
      before.set(name, { ...now, text: base ?? now.text });
      after.set(name, edited);
      taken.add(name);
    }
    const [was, is] = [this.describe(before.values(), staff.kind), this.describe(after.values(), staff.kind)];
    remarks.push(...is.remarks.filter(({ field }) => taken.has(matchingForm(field ?? ""))));
    const keepsParent = taken.has("collection") && !taken.has("parent") && held.get("parent")?.text;
    if (keepsParent) remarks.push({ field: "collection", message: "to move the record, empty its parent too" });
    const moved = taken.has("parent") || (taken.has("collection") && !keepsParent);
    return { before: was, after: is, photograph, moved, remarks };
  }

  private photographOf({ physicalImages }: View): string | undefined {
    const ids = physicalImages.filter(({ kind }) => kind === "photograph").map(({ id }) => id);
    if (!this.check || this.check(PHOTOGRAPH, "")) return ids[0];
    const exported = ids.find((id) => this.check?.(PHOTOGRAPH, id));
    if (!exported) throw new Refusal("its photograph was moved or removed after the export");
    return exported;
  }

  private describe(cells: Iterable<MappedCell>, level: Level) {
    const filled = [...cells].filter(({ header, text }) => text !== "" && header !== PHOTOGRAPH);
    const description = describeRow(filled, level, this.dateOptions);
    for (const kept of ("unmapped" in description.document && description.document.unmapped) || [])
      kept.column = kept.column?.replace(/^staff only: /i, "");
    return description;
  }

  /** "a;b" that an earlier import of this file took is "a | b" by now. */
  private readAlike(now: MappedCell, edited: MappedCell, level: Level): boolean {
    const [one, other] = [now, edited].map((cell) => JSON.stringify({ ...this.describe([cell], level), remarks: [] }));
    return now.target.fills.length > 0 && one === other;
  }
}
