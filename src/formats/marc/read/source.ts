// MARC records as a source, in the hierarchy that their 773 fields give.
import { codeLookup } from "../../../model/records/lookup.ts";
import { digest, type Entry, skipped, sourceOf } from "../../exchange/source.ts";
import type { Skipped, Source } from "../../incoming.ts";
import { dataFields, type MarcRecord, type Reading, valuesIn } from "../record.ts";
import { controlNumber, isOwnRecord, referenceCode } from "./administration.ts";
import { describeMarc, isPicture } from "./describe.ts";

type Readings = () => AsyncIterable<Reading>;

/** A control number means something only within one library's file, so its key is matched within the collection. */
const controlKey = (number: string) => `control:${number}`;

function keyOf(record: MarcRecord): string {
  const [number, code] = [controlNumber(record), referenceCode(record)];
  return number ? controlKey(number) : code ? codeLookup(code) : `content:${digest(record.fields)}`;
}

function hostKeyOf(record: MarcRecord): string | undefined {
  const [number] = dataFields(record, "773").flatMap((field) => valuesIn(field, "w"));
  return number && controlKey(number.replace(/^\([^)]*\)\s*/, ""));
}

function reasonToSkip({ leader }: MarcRecord): string | undefined {
  if (leader[5] === "d") return "is marked as deleted (leader/05)";
  if (/[quvwxyz]/.test(leader.charAt(6))) return "is an authority, holdings or other record that describes no material";
  return undefined;
}

/** One record as an item. */
export function marcEntry(reading: Reading, row: number, hasHost = false): Entry | Skipped {
  if ("fault" in reading) return skipped(row, "error", `${reading.fault}; not imported`);
  const { record, mended } = reading;
  const reason = reasonToSkip(record);
  if (reason) return skipped(row, "warning", `${reason}; not imported`);
  return {
    row,
    key: keyOf(record),
    // Libraries give one call number to a whole box, so a code finds a record only where nothing better does.
    code: isOwnRecord(record) || !controlNumber(record) ? referenceCode(record) : undefined,
    level: "item",
    fill(draft) {
      describeMarc(record, draft, hasHost);
      for (const message of new Set(mended)) draft.remarks.push({ field: null, message });
    },
  };
}

async function* numbered(readings: Readings): AsyncGenerator<[Reading, number]> {
  let row = 0;
  for await (const reading of readings()) yield [reading, ++row];
}

/** The records that may hold others, by key: those of a collection (leader/07 c) or of a part of one (d). */
async function survey(readings: Readings) {
  const wholes = new Map<string, { row: number; host: string | undefined; isOwn: boolean }>();
  const named = new Set<string | undefined>();
  let others = 0;
  for await (const [reading, row] of numbered(readings)) {
    if ("fault" in reading || reasonToSkip(reading.record)) continue;
    const { record } = reading;
    named.add(hostKeyOf(record));
    if (!isPicture(record)) others++;
    if (/[cd]/.test(record.leader.charAt(7)) && !wholes.has(keyOf(record)))
      wholes.set(keyOf(record), { row, host: hostKeyOf(record), isOwn: isOwnRecord(record) });
  }
  // An album that is described in one record stays an item, so that it can have scans.
  for (const [key, { isOwn }] of wholes) if (!isOwn && !named.has(key)) wholes.delete(key);
  const depths = new Map<number, number>();
  for (const [key, whole] of wholes) {
    const line = new Set([key]);
    for (const at of line) {
      const host = wholes.get(at)?.host;
      if (host === key) whole.host = undefined;
      else if (host && wholes.has(host)) line.add(host);
    }
    depths.set(whole.row, whole.host ? line.size : 1);
  }
  return { wholes, depths, others };
}

export async function marcSource(
  file: Parameters<typeof sourceOf>[0],
  readings: Readings,
  options: { collection?: string },
): Promise<Source> {
  const { wholes, depths, others } = await survey(readings);
  const placed = (reading: Reading, row: number): Entry | Skipped => {
    const record = "record" in reading ? reading.record : undefined;
    const named = record && (depths.has(row) ? wholes.get(keyOf(record))?.host : hostKeyOf(record));
    const parent = named && wholes.has(named) ? { key: named } : undefined;
    const entry = marcEntry(reading, row, parent !== undefined);
    const level = !depths.has(row) ? "item" : parent || options.collection ? "grouping" : "collection";
    return "skipped" in entry ? entry : { ...entry, parent, level };
  };
  async function* entries() {
    const held: (Entry | Skipped)[] = [];
    if (depths.size > 0)
      for await (const [reading, row] of numbered(readings)) if (depths.has(row)) held.push(placed(reading, row));
    yield* held.sort((a, b) => (depths.get(a.row) ?? 0) - (depths.get(b.row) ?? 0));
    for await (const [reading, row] of numbered(readings)) if (!depths.has(row)) yield placed(reading, row);
  }
  const warnings =
    others > 0 ? [`${others} of its records are not of pictures (leader/06); imported all the same`] : [];
  return sourceOf(file, entries, { places: wholes.size > 0, warnings });
}
