import { formatBytes, pluralise } from "../design/format.ts";
import { Notice } from "../design/notices.tsx";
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
      label="Uploading. Keep this page open."
      detail={`${filesSent} of ${pluralise(files, "file")} · ${formatBytes(bytesSent)} of ${formatBytes(bytes)}`}
      done={bytesSent}
      total={bytes}
    />
  );

const MAX_LISTED = 12;

export const FailedFiles = ({ problems }: { problems: string[] }) =>
  problems.length > 0 && (
    <Notice tone="bad">
      <strong>{pluralise(problems.length, "file")} could not be added</strong>
      {problems.slice(0, MAX_LISTED).join("\n")}
      {problems.length > MAX_LISTED && `\nand ${problems.length - MAX_LISTED} more`}
    </Notice>
  );
