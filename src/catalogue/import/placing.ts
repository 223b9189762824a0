// For one source: which record each row is, and where it goes.
import { parse, win32 } from "node:path";
import type { Incoming, Level, Remark, Source } from "../../formats/incoming.ts";
import { isPhysical, parentKinds } from "../../model/elements/kinds.ts";
import { matchingForm } from "../../model/records/lookup.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Match, Matches, Named } from "./matches.ts";
import type { ImportOptions } from "./options.ts";
import { ROW } from "./origin.ts";
import type { Place, Places } from "./places.ts";
import { isOfScans } from "./scan-source.ts";

/** A running number, or a row's content, means something only within one collection. */
export const isLocal = (key: string) => !/^(code|uri):/.test(key) || /^code:\d{1,5}(\n|$)/.test(key);

export class Placing {
  /** Where the rows that others may stand under have gone, by key. Undefined for one that was skipped. */
  readonly placed = new Map<string, Place | undefined>();
  /** What is worth saying once for the whole source. */
  readonly notices = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly places: Places,
    private readonly options: ImportOptions,
  ) {}

  private titleFor(row: Incoming): string {
    return (
      this.options.collection ??
      row.collection ??
      (isOfScans(this.source) ? this.source.name : parse(this.source.name).name)
    );
  }

  async match(row: Incoming, matches: Matches, named: Named = row): Promise<Match | undefined> {
    const byId = matches.byId(named === row ? row.exported?.id : named.code, this.places.instituteId);
    if (byId) return byId;
    const scan = named === row && row.level === "digital-file" ? await this.scanOf(row, matches) : undefined;
    if (scan) return scan;
    const candidates = matches.candidates(named, this.places.instituteId, named === row && isPhysical(row.level));
    const [any] = candidates;
    if (!any) return undefined;
    const parent = row.parent && this.placed.get(row.parent.key);
    const home = parent?.collection ?? (await this.places.findCollection(this.titleFor(row)));
    const isOwnRow = (match: Match) =>
      named === row && row.level === "collection" && match.record.kind === "collection";
    const atHome = candidates.find((match) => match.collection.id === home || isOwnRow(match));
    if (atHome) return atHome;

    const elsewhere = `the collection "${labelOf(any.collection)}"`;
    if (any.inBin && !any.merged) return undefined;
    if (!this.options.collection && !row.collection && !isLocal(named.key)) {
      const which = isOfScans(this.source) ? "files that are" : "rows whose codes are";
      if (named === row && !parent) this.notices.add(`${which} in ${elsewhere} are matched to its records`);
      return any;
    }
    if (named === row && row.code) {
      this.notices.add(`some of its codes are also in ${elsewhere}; to update those records, name that collection`);
    }
    return undefined;
  }

  /** Among its item's scans: the one that this row brought, or one that came with the item under the row's file name. */
  private async scanOf(row: Incoming, matches: Matches): Promise<Match | undefined> {
    const { children = [] } = (row.parent && (await this.match(row, matches, row.parent))) ?? {};
    // A cell may part its folders by either kind of slash.
    const name = matchingForm(win32.basename(row.files[0] ?? ""));
    const isNamed = ({ document, origin }: Change) =>
      "stored" in document && !origin?.digests[ROW] && matchingForm(document.stored?.name ?? "") === name;
    const scan = children.find(({ origin }) => origin?.digests[ROW] === row.key) ?? children.find(isNamed);
    return scan && matches.matchOf(scan, this.places.instituteId);
  }

  /** Refuses a row that cannot stand where it says. */
  async parentOf(row: Incoming, level: Level, matches: Matches, remarks: Remark[]): Promise<Place> {
    let place = row.parent ? await this.namedParent(row, row.parent, level, matches, remarks) : undefined;
    if (!place && isPhysical(level)) throw new Refusal("a physical image needs the code of its item as its parent");
    place ??= await this.places.collection(this.titleFor(row));
    if (!parentKinds[level].includes(place.kind)) {
      throw new Refusal(
        `its parent "${row.parent?.code}" is of the level ${place.kind}, which cannot hold the level ${level}`,
      );
    }
    for (const title of isPhysical(level) ? [] : (row.groupings ?? []))
      place = await this.places.grouping(place, { title });
    return place;
  }

  private async namedParent(row: Incoming, parent: Named, level: Level, matches: Matches, remarks: Remark[]) {
    const placed = this.placed.get(parent.key);
    if (placed) return placed;
    if (this.placed.has(parent.key)) throw new Refusal(`its parent "${parent.code ?? parent.key}" was not imported`);
    const match = await this.match(row, matches, parent);
    if (match?.inBin) throw new Refusal(`its parent "${parent.code ?? parent.key}" is in the bin`);
    if (match) return placeOf(match);
    if (isPhysical(level) || !parent.code) return undefined;

    remarks.push({
      field: null,
      message: `no row or record has its parent's code "${parent.code}"; a grouping is made for it`,
    });
    const made = await this.places.grouping(await this.places.collection(this.titleFor(row)), { code: parent.code });
    this.placed.set(parent.key, made);
    return made;
  }
}

export const placeOf = ({ record, collection }: Match): Place => ({
  id: record.id,
  kind: record.kind,
  collection: collection.id,
});
