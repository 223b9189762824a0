import type { StaffView } from "../../src/model/gate/view.ts";
import { t } from "../language/words.ts";

/** What visitors miss of a record that they can otherwise see, in a word or two. */
export function withheldPartOf({ access, physicalImages }: StaffView): string | undefined {
  if (!access.images) return t("Images hidden");
  const scans = physicalImages.filter(({ kind }) => kind === "digital-file");
  const hiddenScans = scans.filter((scan) => !scan.access.images);
  if (hiddenScans.length > 0) return hiddenScans.length === 1 ? t("Scan hidden") : t("Scans hidden");
  return physicalImages.some((image) => !image.access.record) ? t("Original hidden") : undefined;
}

/** Says in a word or two whether the public can see a record. It is green only if they see all of it. */
export function VisibilityBadge({ view }: { view: StaffView }) {
  if (view.kind === "acquisition") return <span className="badge">{t("Staff only")}</span>;
  if (!view.approved) return <span className="badge">{t("Draft")}</span>;
  const withheld = view.access.record ? withheldPartOf(view) : t("Not public");
  return <span className={`badge ${withheld ? "caution" : "good"}`}>{withheld ?? t("Public")}</span>;
}
