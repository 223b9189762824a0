import { Notice } from "../design/notices.tsx";
import { counted, sizeInWords } from "../design/words.ts";
import type { Sending } from "./sending.ts";

/** Without a total it shows only that something is going on. */
export const Meter = ({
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
  <div className="meter">
    <div className="row">
      <strong role="status">{label}</strong>
      <span className="aside push">{detail}</span>
    </div>
    <progress aria-label={label} value={total ? done : undefined} max={total || undefined} />
  </div>
);

export const SendingMeter = ({ sending: { busy, files, filesSent, bytes, bytesSent } }: { sending: Sending }) =>
  busy && (
    <Meter
      label="Uploading. Keep this page open."
      detail={`${filesSent} of ${counted(files, "file")} · ${sizeInWords(bytesSent)} of ${sizeInWords(bytes)}`}
      done={bytesSent}
      total={bytes}
    />
  );

const NAMED = 12;

export const BadFiles = ({ problems }: { problems: string[] }) =>
  problems.length > 0 && (
    <Notice tone="bad">
      <strong>{counted(problems.length, "file")} could not be added</strong>
      {problems.slice(0, NAMED).join("\n")}
      {problems.length > NAMED && `\nand ${problems.length - NAMED} more`}
    </Notice>
  );
