import { formatBytes } from "../design/format.ts";
import { Notice } from "../design/notices.tsx";
import { t } from "../language/words.ts";
import type { Uploads } from "./use-uploads.ts";

/** Without a `total`, the bar is indeterminate. */
export const ProgressBar = ({
  label,
  detail,
  done,
  total,
}: {
  label: string;
  detail?: string;
  done?: number;
  total?: number;
}) => (
  <div className="progress-bar">
    <div className="row">
      <strong role="status">{label}</strong>
      <span className="muted push-right">{detail}</span>
    </div>
    <progress aria-label={label} value={total ? done : undefined} max={total || undefined} />
  </div>
);

export const UploadProgress = ({ uploads: { busy, files, filesSent, bytes, bytesSent } }: { uploads: Uploads }) =>
  busy && (
    <ProgressBar
      label={t("Uploading. Keep this page open.")}
      detail={t("{filesSent} of {files, plural, one {# file} other {# files}} · {size} of {size2}", {
        filesSent,
        files,
        size: formatBytes(bytesSent),
        size2: formatBytes(bytes),
      })}
      done={bytesSent}
      total={bytes}
    />
  );

const MAX_LISTED = 12;

export const FailedFiles = ({ problems }: { problems: string[] }) =>
  problems.length > 0 && (
    <Notice tone="bad">
      <strong>
        {t("{count, plural, one {# file} other {# files}} could not be added", { count: problems.length })}
      </strong>
      {problems.slice(0, MAX_LISTED).join("\n")}
      {problems.length > MAX_LISTED && `\n${t("and {count, number} more", { count: problems.length - MAX_LISTED })}`}
    </Notice>
  );
