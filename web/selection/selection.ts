import { useRef, useState } from "react";
import type { ApiQuery, RecordSelection } from "../../src/api/schemas.ts";

interface State {
  /** The search that it was made in. Another search starts with nothing selected. */
  of: string;
  /** With `all`, the marked records are the ones left out. */
  all: boolean;
  marked: ReadonlySet<string>;
}

export type SelectionState = ReturnType<typeof useSelection>;

/** `idAt` gives the id of a hit that has been loaded. */
export function useSelection(query: ApiQuery, total: number, idAt: (index: number) => string | undefined) {
  const of = JSON.stringify({ ...query, sort: undefined, descending: undefined });
  const none: State = { of, all: false, marked: new Set() };
  const [state, setState] = useState(none);
  if (state.of !== of) setState(none);
  const { all, marked } = state.of === of ? state : none;
  const anchor = useRef(0);
  const has = (id: string) => marked.has(id) !== all;
  const selection: RecordSelection = all ? { query, except: [...marked] } : { ids: [...marked] };
  return {
    selection,
    count: all ? total - marked.size : marked.size,
    has,
    clear: () => setState(none),
    selectAll: () => setState({ ...none, all: true }),
    /** With `extend`, everything from the last one toggled to this one goes the same way. */
    toggle(index: number, extend = false) {
      const mark = !marked.has(idAt(index) ?? "");
      const from = extend ? anchor.current : index;
      const next = new Set(marked);
      for (let at = Math.min(from, index); at <= Math.max(from, index); at++) {
        const id = idAt(at);
        if (id) next[mark ? "add" : "delete"](id);
      }
      anchor.current = index;
      setState({ of, all, marked: next });
    },
  };
}
