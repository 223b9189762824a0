import type { ReactNode } from "react";
import { matchesIn } from "../../model/search/highlight.ts";
import type { TokenMatch } from "../../model/search/query.ts";

export function Highlighted({ text, clauses }: { text: string; clauses: readonly TokenMatch[] }) {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const { start, end } of matchesIn(text, clauses)) {
    parts.push(text.slice(done, start), <mark key={start}>{text.slice(start, end)}</mark>);
    done = end;
  }
  return [...parts, text.slice(done)];
}
