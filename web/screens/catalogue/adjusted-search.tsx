import { useEffect } from "react";
import { searchApi } from "../../../src/api/search.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { formatList } from "../../design/format.ts";
import { Notice } from "../../design/notices.tsx";
import { rich } from "../../language/words.ts";
import { ADJUSTED_TEXT, useSearch } from "./search-state.ts";

/**
 * Where the typed text finds nothing, puts the nearest text that does into the URL, and says so. The list, a selection
 * and an export all take their text from there, so none acts on a guess without this notice.
 */
export function AdjustedSearch({ isEmpty }: { isEmpty: boolean }) {
  const { query, typedText, parameters, change } = useSearch();
  const shownText = parameters.get(ADJUSTED_TEXT);
  const adjusted = useApiQuery(
    searchApi.search,
    { ...query, text: typedText, limit: 0, facetLimit: 0, adjust: true },
    { enabled: Boolean(typedText) && (isEmpty || shownText !== null) },
  ).data?.adjusted;
  useEffect(() => {
    if (isEmpty && adjusted && adjusted.text !== shownText)
      change({ [ADJUSTED_TEXT]: adjusted.text }, { replace: true });
  });
  if (shownText === null) return null;
  const dropped = adjusted?.text === shownText ? adjusted.dropped : [];
  return (
    <Notice tone="caution">
      <p>
        {rich(
          "Nothing was found for “{typedText}”. Showing results for <strong>“{shownText}”</strong>{count, plural, =0 {} other {, without {words}}}.",
          {
            strong: <strong />,
            typedText,
            shownText,
            count: dropped.length,
            words: formatList(dropped.map((word) => `“${word}”`)),
          },
        )}
      </p>
    </Notice>
  );
}
