import { type ReactNode, useState } from "react";
import { Button } from "../../design/button.tsx";
import { t } from "../../language/words.ts";

/** A list that begins with its first entries. `total` also counts those that the server did not send. */
export function ShowMore({
  children,
  initial,
  total = children.length,
}: {
  children: ReactNode[];
  initial: number;
  total?: number;
}) {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? children : children.slice(0, initial);
  const foldedCount = children.length - shown.length;
  return (
    <div className="show-more">
      <ul>{shown}</ul>
      {foldedCount > 0 && (
        <Button tone="link" onPress={() => setShowsAll(true)}>
          {t("Show {foldedCount, number} more", { foldedCount })}
        </Button>
      )}
      {foldedCount === 0 && total > shown.length && (
        <p className="muted">{t("And {number, number} more like these.", { number: total - shown.length })}</p>
      )}
    </div>
  );
}
