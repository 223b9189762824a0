import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { cardsApi } from "../../../src/api/cards.ts";
import { apiQuery } from "../../api/hooks.ts";
import { useSearch } from "../catalogue/search-state.ts";

export type Sitting = ReturnType<typeof useSitting>;

/**
 * The hits of the search that a record was opened from, in the order that they had then. A save may sort a record
 * elsewhere or drop it from the hits, and "next" must still be the one that was next.
 */
export function useSitting(id: string) {
  const { query } = useSearch();
  const [firstId, setFirstId] = useState(id);
  const { data, isPending } = useQuery({
    ...apiQuery(cardsApi.sitting, { ...query, id: firstId }),
    staleTime: "static",
    gcTime: 0,
  });
  const { ids = [], offset = 0, total = 0 } = data ?? {};
  const index = ids.indexOf(id);
  const isAtCut = (index === 0 && offset > 0) || (index === ids.length - 1 && offset + ids.length < total);
  if (data && id !== firstId && (index < 0 || isAtCut)) setFirstId(id);
  const idAt = (step: number) => (index < 0 ? undefined : ids[index + step]);
  return { isPending, total, position: index < 0 ? undefined : offset + index + 1, idAt };
}
