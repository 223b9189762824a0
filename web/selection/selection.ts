import { useRef, useState } from "react";
import type { ApiQuery, RecordSelection } from "../../src/api/schemas.ts";

interface State {
  /** Identifies the search that the selection was made in. A different search starts with nothing selected. */
  searchKey: string;
  /** True after "select all". The marked ids are then the records that are left out. */
  isInverted: boolean;
  marked: ReadonlySet<string>;
}

export type SelectionState = ReturnType<typeof useSelection>;

/** `idAt` returns the id of the hit at an index, if its page has loaded. */
export function useSelection(query: ApiQuery, total: number, idAt: (index: number) => string | undefined) {
  const searchKey = JSON.stringify({ ...query, sort: undefined, sortField: undefined, descending: undefined });
  const emptyState: State = { searchKey, isInverted: false, marked: new Set() };
  const [state, setState] = useState(emptyState);
  if (state.searchKey !== searchKey) setState(emptyState);
  const { isInverted, marked } = state.searchKey === searchKey ? state : emptyState;
  const lastToggledIndex = useRef(0);
  const has = (id: string) => marked.has(id) !== isInverted;
  const selection: RecordSelection = isInverted ? { query, except: [...marked] } : { ids: [...marked] };
  return {
    selection,
    count: isInverted ? total - marked.size : marked.size,
    has,
    clear: () => setState(emptyState),
    selectAll: () => setState({ ...emptyState, isInverted: true }),
    /** With `extend` (Shift), every hit from the last toggled one to this one gets this one's new state. */
    toggle(index: number, extend = false) {
      const shouldMark = !marked.has(idAt(index) ?? "");
      const from = extend ? lastToggledIndex.current : index;
      const next = new Set(marked);
      for (let at = Math.min(from, index); at <= Math.max(from, index); at++) {
        const id = idAt(at);
        if (!id) continue;
        if (shouldMark) next.add(id);
        else next.delete(id);
      }
      lastToggledIndex.current = index;
      setState({ searchKey, isInverted, marked: next });
    },
  };
}
