import type { StaffView } from "../../src/model/gate/view.ts";

/** What visitors miss of a record that they can otherwise see, in a word or two. */
export function withheldPartOf({ access, physicalImages }: StaffView): string | undefined {
  if (!access.images) return "Images hidden";
  const scans = physicalImages.filter(({ kind }) => kind === "digital-file");
  const hiddenScans = scans.filter((scan) => !scan.access.images);
  if (hiddenScans.length > 0) return hiddenScans.length === 1 ? "Scan hidden" : "Scans hidden";
  return physicalImages.some((image) => !image.access.record) ? "Original hidden" : undefined;
}

/** Says in a word or two whether the public can see a record. It is green only if they see all of it. */
export function VisibilityBadge({ view }: { view: StaffView }) {
  if (view.kind === "acquisition") return <span className="badge">Staff only</span>;
  if (!view.approved) return <span className="badge">Draft</span>;
  const withheld = view.access.record ? withheldPartOf(view) : "Not public";
  return <span className={`badge ${withheld ? "caution" : "good"}`}>{withheld ?? "Public"}</span>;
}
