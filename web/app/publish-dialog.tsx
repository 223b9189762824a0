import { useSyncExternalStore } from "react";
import { pendingPublication, resolveConfirmation, subscribeToConfirmations } from "../api/publishing.ts";
import { Button } from "../design/button.tsx";
import { Dialog } from "../design/dialog.tsx";
import { formatNumber, nounFor, pluralise } from "../design/format.ts";

/** Shows what a write would make public, whichever screen it came from. */
export function PublishDialog() {
  const publication = useSyncExternalStore(subscribeToConfirmations, pendingPublication);
  if (!publication) return null;
  const { total, complete, records } = publication;
  const amount = `${complete ? "" : "at least "}${pluralise(total, "record")}`;
  return (
    <Dialog title="This would publish" onClose={() => resolveConfirmation(false)}>
      <p>This makes {amount} public, in whole or in part. An undo cannot take back what has been seen or harvested.</p>
      <ul className="publish-list">
        {records.map(({ id, kind, label, reveals, scans }) => (
          <li key={id}>
            <strong>{label}</strong> <span className="muted">{nounFor(kind)}</span>
            <br />
            Shows: {reveals.join("; ")}
            {scans !== undefined && `, with ${pluralise(scans, "scan")}`}
          </li>
        ))}
        {total > records.length && <li className="muted">and {formatNumber(total - records.length)} more</li>}
      </ul>
      <div className="row">
        <Button tone="primary" onPress={() => resolveConfirmation(true)}>
          Go ahead and publish
        </Button>
        <Button tone="quiet" onPress={() => resolveConfirmation(false)}>
          Cancel
        </Button>
      </div>
    </Dialog>
  );
}
