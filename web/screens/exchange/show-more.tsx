import { type ReactNode, useState } from "react";
import { Button } from "../../design/button.tsx";
import { formatNumber } from "../../design/format.ts";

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
          Show {formatNumber(foldedCount)} more
        </Button>
      )}
      {foldedCount === 0 && total > shown.length && (
        <p className="muted">And {formatNumber(total - shown.length)} more like these.</p>
      )}
    </div>
  );
}
