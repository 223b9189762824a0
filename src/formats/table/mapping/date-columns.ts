// What only a whole column can tell of its dates: the order of day and month, and whether numbers count days.
import { DateColumnAnalyser } from "../../../model/dates/column-analyser.ts";
import type { DateOptions } from "../../../model/dates/read.ts";
import type { FieldProblem } from "../../import-source.ts";
import type { Mapping } from "./mapping.ts";
import { SerialDateDetector } from "./serial-dates.ts";

export class DateColumns {
  /** By header. Filled by `inferOptions`. */
  readonly options = new Map<string, DateOptions>();
  readonly serials = new Map<string, SerialDateDetector>();
  private readonly columns: Map<string, { analyser: DateColumnAnalyser; serials: SerialDateDetector }>;

  constructor(headers: readonly string[]) {
    this.columns = new Map(
      headers.map((each) => [each, { analyser: new DateColumnAnalyser(), serials: new SerialDateDetector() }]),
    );
  }

  add(header: string, text: string): void {
    const column = this.columns.get(header);
    column?.analyser.add(text);
    column?.serials.add(text);
  }

  /** To be called once every row has been seen. Gives what is in doubt, and what was assumed. */
  inferOptions({ dateOrder, century }: Mapping): { doubts: FieldProblem[]; notes: FieldProblem[] } {
    const doubts: FieldProblem[] = [];
    const notes: FieldProblem[] = [];
    for (const [field, { analyser, serials }] of this.columns) {
      const { options, doubt } = analyser.inferOptions();
      this.options.set(field, { ...options, order: dateOrder ?? options.order, century: century ?? options.century });
      this.serials.set(field, serials);
      if (doubt && !dateOrder && !century) doubts.push({ field, ...doubt });
      const { note } = serials;
      if (note) notes.push({ field, ...note });
    }
    return { doubts, notes };
  }
}
