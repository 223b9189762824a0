import type { ReactNode } from "react";
import type { BackupSummary } from "../../../src/api/backups.ts";
import { formatBytes } from "../../design/format.ts";
import { t } from "../../language/words.ts";
import { formatMoment } from "./words.ts";

interface Props {
  backups: BackupSummary[];
  action?(backup: BackupSummary): ReactNode;
}

export const BackupList = ({ backups, action }: Props) => (
  <table className="listing">
    <tbody>
      {backups.map((backup) => (
        <tr key={backup.path}>
          <th scope="row">
            {formatMoment(backup.madeAt)}{" "}
            {backup.lacksOriginals && <span className="badge caution">{t("Some scans are missing")}</span>}
          </th>
          <td className="muted backup-size">{formatBytes(backup.bytes)}</td>
          {action && <td>{action(backup)}</td>}
        </tr>
      ))}
    </tbody>
  </table>
);
