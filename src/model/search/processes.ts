// A process is found by whole names, looked up as the query is read. Indexing their words would make "silver" find
// every "non-silver print", and would repeat five languages in every photograph's entry.
import { labelsOfProcess } from "../lists/process-labels.ts";
import { processes } from "../lists/processes.ts";
import { tokens } from "./fold.ts";
import type { Clause } from "./query.ts";

const SHORTEST_PREFIX = 4;
const LONGEST_NAME = 6;

const names = processes.values.flatMap((value) => {
  const { also = [], under } = processes.entries[value] ?? {};
  const wordings = [value, ...also, ...(under ? labelsOfProcess(under) : [])];
  return wordings.map((wording) => ({ words: tokens(wording).join(" "), value }));
});

function namedBy(run: readonly Clause[]): string[] {
  const typed = run.flatMap((clause) => clause.tokens).join(" ");
  const goesOn = run.at(-1)?.prefix && typed.length >= SHORTEST_PREFIX;
  return names.filter(({ words }) => (goesOn ? words.startsWith(typed) : words === typed)).map(({ value }) => value);
}

/** For each clause, the processes that it names, alone or with its neighbours. */
export function processesNamedBy(clauses: readonly Clause[]): string[][] {
  const found = clauses.map((): string[] => []);
  for (let from = 0; from < clauses.length; from++) {
    for (let to = from + 1; to <= Math.min(clauses.length, from + LONGEST_NAME); to++) {
      const run = clauses.slice(from, to);
      if (run.length > 1 && run.some(({ excluded }) => excluded)) break;
      const values = namedBy(run);
      for (const ofClause of found.slice(from, to)) ofClause.push(...values);
    }
  }
  return found;
}
