// What only a whole column can tell of its dates: the order of day and month, and whether numbers count days.
import { DateColumn } from "../../../model/dates/column.ts";
import type { DateOptions } from "../../../model/dates/read.ts";
import type { Remark } from "../../incoming.ts";
import type { Mapping } from "./mapping.ts";
import { SerialDates } from "./serial-dates.ts";

export class DateColumns {
  /** By header, once settled. */
  readonly options = new Map<string, DateOptions>();
  readonly serials = new Map<string, SerialDates>();
  private readonly columns: Map<string, { wordings: DateColumn; serials: SerialDates }>;

  constructor(headers: readonly string[]) {
    this.columns = new Map(headers.map((each) => [each, { wordings: new DateColumn(), serials: new SerialDates() }]));
  }

  see(header: string, text: string): void {
    const column = this.columns.get(header);
    column?.wordings.see(text);
    column?.serials.see(text);
  }

  /** To be called once every row has been seen. Gives what is in doubt, and what was assumed. */
  settle({ dateOrder, century }: Mapping): { doubts: Remark[]; notes: Remark[] } {
    const [doubts, notes]: [Remark[], Remark[]] = [[], []];
    for (const [field, { wordings, serials }] of this.columns) {
      const { options, doubt } = wordings.settle();
      this.options.set(field, { ...options, order: dateOrder ?? options.order, century: century ?? options.century });
      this.serials.set(field, serials);
      if (doubt && !dateOrder && !century) doubts.push({ field, message: doubt });
      if (serials.note) notes.push({ field, message: serials.note });
    }
    return { doubts, notes };
  }
}
