import type { OwnObject } from "../../../src/api/owners.ts";
import { Notice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";

type ReviewState = Pick<OwnObject, "state" | "note" | "isPublic">;

export function StateBadge({ state, isPublic }: ReviewState) {
  if (state === "returned") return <span className="badge caution">{t("Sent back")}</span>;
  if (state === "submitted") return <span className="badge">{t("Waiting for review")}</span>;
  if (!isPublic) return <span className="badge">{t("Not submitted")}</span>;
  if (state === "draft") return <span className="badge">{t("Published, with changes not submitted")}</span>;
  return <span className="badge good">{t("Published")}</span>;
}

export function StateNotice({ state, note }: ReviewState) {
  if (state === "submitted") return <Notice tone="good">{t("Submitted. An editor will look at it.")}</Notice>;
  if (state !== "returned") return null;
  return (
    <Notice tone="caution">
      <strong>{t("An editor sent this back:")}</strong>
      <p className="owner-note">{note}</p>
    </Notice>
  );
}
