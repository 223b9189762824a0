import type { CatalogueRecord } from "../records/record.ts";

/** Does the work once for each record. */
export function remembered<Result>(work: (record: CatalogueRecord) => Result) {
  const results = new Map<string, [Result]>();
  return (record: CatalogueRecord): Result => {
    let known = results.get(record.id);
    if (!known) {
      known = [work(record)];
      results.set(record.id, known);
    }
    return known[0];
  };
}
