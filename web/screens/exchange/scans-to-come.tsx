import type { ImportOutcome } from "../../../src/api/imports.ts";
import { Checkbox } from "../../design/inputs.tsx";
import { Notice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { DropZone } from "../../uploads/drop-zone.tsx";
import type { Remedies } from "./remedies.tsx";

/** Says where the pictures of records without a scan can come from. `remedies` is given while the choices can change. */
export function ScansToCome({
  outcome: { created, scans, groups },
  remedies,
}: {
  outcome: ImportOutcome;
  remedies?: Remedies;
}) {
  const { attached, notFetched = 0 } = scans;
  const addresses = t(
    "The file gives {notFetched, plural, one {# picture} other {# pictures}} as {notFetched, plural, one {a web address} other {web addresses}}.",
    { notFetched },
  );
  if (notFetched > 0 && remedies)
    return (
      <div className="notice">
        <p>
          {t("{addresses} Nothing is downloaded unless you ask, and then only from public servers.", { addresses })}
        </p>
        <Checkbox
          label={t("Download the pictures during the import")}
          checked={remedies.choices.fetchImages ?? false}
          onChange={(fetchImages) => remedies.change({ fetchImages })}
        />
      </div>
    );
  if (notFetched > 0)
    return <Notice>{t("{addresses} To get them, import it again and ask for the download.", { addresses })}</Notice>;
  if (attached >= created) return null;
  const lack = attached === 0 ? t("The new records have no scans.") : t("Not every new record has a scan.");
  const how = t("they find their records by reference code, or by the file name that a row gave.");
  if (!remedies) return <Notice>{t("{lack} Drop scans under Import at any time: {how}", { lack, how })}</Notice>;
  // That problem has a drop zone of its own.
  if (groups?.some(({ code }) => code === "scan-not-in-folder")) return null;
  return (
    <DropZone onFiles={remedies.onFiles}>
      <p className="muted">{t("{lack} Drop scans here, or under Import at any later time: {how}", { lack, how })}</p>
    </DropZone>
  );
}
