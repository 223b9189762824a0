import type { ImportOutcome } from "../../../src/api/imports.ts";
import { pluralise } from "../../design/format.ts";
import { Checkbox } from "../../design/inputs.tsx";
import { Notice } from "../../design/notices.tsx";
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
  const addresses = `The file gives ${pluralise(notFetched, "picture")} as ${notFetched === 1 ? "a web address" : "web addresses"}.`;
  if (notFetched > 0 && remedies)
    return (
      <div className="notice">
        <p>{addresses} Nothing is downloaded unless you ask, and then only from public servers.</p>
        <Checkbox
          label="Download the pictures during the import"
          checked={remedies.choices.fetchImages ?? false}
          onChange={(fetchImages) => remedies.change({ fetchImages })}
        />
      </div>
    );
  if (notFetched > 0) return <Notice>{addresses} To get them, import it again and ask for the download.</Notice>;
  if (attached >= created) return null;
  const lack = attached === 0 ? "The new records have no scans." : "Not every new record has a scan.";
  const how = "they find their records by reference code, or by the file name that a row gave.";
  if (!remedies)
    return (
      <Notice>
        {lack} Drop scans under Import at any time: {how}
      </Notice>
    );
  // That problem has a drop zone of its own.
  if (groups?.some(({ code }) => code === "scan-not-in-folder")) return null;
  return (
    <DropZone onFiles={remedies.onFiles}>
      <p className="muted">
        {lack} Drop scans here, or under Import at any later time: {how}
      </p>
    </DropZone>
  );
}
