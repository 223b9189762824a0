import { type Problem, problem } from "../../../../problems/problem.ts";
import { isJsonObject, type JsonValue } from "../../../json/value.ts";
import { fieldsOf } from "./fields.ts";

const MAX_NAMED = 8;
/** What an interface says of its own reply. */
const ABOUT_THE_REPLY = /^(type|crs|bbox|diagnostic|\w*count|total\w*|page\w*|version|success|status|next|previous)\b/i;

/** Collects the names of what stands outside the records, so that nothing is left out unsaid. */
export class UnreadParts {
  private readonly names = new Set<string>();

  add(rest: JsonValue): void {
    const isEmptyList = Array.isArray(rest) && rest.length === 0;
    if (this.names.size >= MAX_NAMED || isEmptyList) return;
    for (const name of fieldsOf(isJsonObject(rest) ? rest : { values: rest }).keys())
      if (!ABOUT_THE_REPLY.test(name) && this.names.size < MAX_NAMED) this.names.add(name);
  }

  notes(records: string): Problem[] {
    return this.names.size > 0 ? [problem("values-outside-records", { records, names: [...this.names] })] : [];
  }
}
