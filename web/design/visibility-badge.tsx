import type { StaffView } from "../../src/model/gate/view.ts";

/** Says in a word or two whether the public can see a record. */
export function VisibilityBadge({ view: { approved, access, kind } }: { view: StaffView }) {
  if (kind === "acquisition") return <span className="badge">Staff only</span>;
  if (!approved) return <span className="badge">Draft</span>;
  if (!access.record) return <span className="badge caution">Not public</span>;
  return access.images ? (
    <span className="badge good">Public</span>
  ) : (
    <span className="badge caution">Images hidden</span>
  );
}
