import { type Problem, problem } from "../../problems/problem.ts";
import type { MappedDocuments, RecordLevel, SourceRecord } from "../import-source.ts";

/** What is worth a warning about all of a file's records together. */
export class SourceStatistics {
  private restricted = 0;
  private unkeyed = 0;
  private readonly unmappedCounts = new Map<string, number>();

  /** The same record. It is counted when its values are first asked for, so that they are made only once. */
  counting(record: SourceRecord): SourceRecord {
    let isCounted = false;
    const toDocuments = (level: RecordLevel) => {
      const documents = record.toDocuments(level);
      if (!isCounted) this.add(record, documents);
      isCounted = true;
      return documents;
    };
    return { ...record, toDocuments };
  }

  private add({ key }: SourceRecord, { document }: MappedDocuments): void {
    if (key.startsWith("content:")) this.unkeyed++;
    for (const { column = "" } of ("unmapped" in document && document.unmapped) || [])
      this.unmappedCounts.set(column, (this.unmappedCounts.get(column) ?? 0) + 1);
    if ("restrictions" in document && document.restrictions?.some(({ effect }) => !effect)) this.restricted++;
  }

  warnings(): Problem[] {
    const columns = [...this.unmappedCounts]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([column, count]) => problem("unmapped-column-count", { column, count }));
    const warnings: Problem[] = [];
    if (columns.length > 0) warnings.push(problem("values-kept-unmapped", { columns }));
    if (this.restricted > 0) warnings.push(problem("restrictions-in-words", { count: this.restricted }));
    if (this.unkeyed > 0) warnings.push(problem("records-without-identifier", { count: this.unkeyed }));
    return warnings;
  }
}
