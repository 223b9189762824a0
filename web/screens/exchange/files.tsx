import type { ImportSession, UploadPreview } from "../../../src/api/imports.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { failureText, problemText } from "../../api/problems.ts";
import { formatBytes } from "../../design/format.ts";
import { Select, TextInput } from "../../design/inputs.tsx";
import { Notice } from "../../design/notices.tsx";
import { Section } from "../../design/page.tsx";
import { selectOptions } from "../../design/select-options.tsx";
import { t } from "../../language/words.ts";
import { type DroppedFile, DropZone } from "../../uploads/drop-zone.tsx";
import type { ImportChoicesProps } from "./choices-props.ts";

const encodings = {
  "utf-8": t("Unicode (UTF-8)"),
  "windows-1252": t("Western European (Windows)"),
  macintosh: t("Western European (Mac)"),
  cp850: t("Western European (DOS)"),
  "windows-1250": t("Central European (Windows)"),
  "iso-8859-2": t("Central European (ISO)"),
  "windows-1251": t("Cyrillic (Windows)"),
  "windows-1253": t("Greek (Windows)"),
  "windows-1254": t("Turkish (Windows)"),
  "windows-1257": t("Baltic (Windows)"),
};
const separators = { ",": t("Comma"), ";": t("Semicolon"), "\t": t("Tab [separator]"), "|": t("Bar") };

const labelledByName = (names: string[]) => Object.fromEntries(names.map((name) => [name, name]));

function summaryOf({ sort, file, rows, scans, failure }: UploadPreview): string {
  if (sort === "scans")
    return t(
      "{scans, plural, one {# scan} other {# scans}}. Those that match a record by their name go to it. The others become items, and their subfolders become folders of the collection.",
      { scans },
    );
  if (sort === "thesaurus") return t("{file} is a thesaurus. Its terms are shared by the whole catalogue.", { file });
  return t(
    "{file}{content, select, unread {} table { with {rows, plural, one {# row} other {# rows}}} other { with {rows, plural, one {# record} other {# records}}}}, and {scans, plural, =0 {no scans} one {# scan} other {# scans}}.",
    { file, content: failure ? "unread" : sort, rows, scans },
  );
}

function ReadOptions({ preview, choices, change }: ImportChoicesProps & { preview: UploadPreview }) {
  const select = (label: string, name: "encoding" | "separator" | "sheet", labels: Record<string, string>) => (
    <Select
      label={label}
      value={choices[name] ?? ""}
      onChange={({ target }) => change({ [name]: target.value || undefined })}
    >
      {selectOptions(labels)}
    </Select>
  );
  const isText = preview.sheets.length === 0;
  const isTable = preview.sort === "table";
  const hasReadOptions = choices.encoding ?? choices.separator ?? choices.headerRow;
  return (
    <>
      {preview.sheets.length > 1 && select(t("Sheet"), "sheet", labelledByName(preview.sheets))}
      <details open={Boolean(preview.failure || hasReadOptions) || undefined}>
        <summary>{isTable ? t("Garbled letters, or columns in the wrong place?") : t("Garbled letters?")}</summary>
        <div className="wizard-fields">
          {isText && select(t("Encoding"), "encoding", encodings)}
          {isText && isTable && select(t("Separator"), "separator", separators)}
          {isTable && (
            <TextInput
              label={t("Row of the headers")}
              type="number"
              min={1}
              max={1000}
              value={choices.headerRow ?? ""}
              onChange={({ target }) =>
                change({ headerRow: (target.validity.valid && target.valueAsNumber) || undefined })
              }
            />
          )}
        </div>
      </details>
    </>
  );
}

interface Props extends ImportChoicesProps {
  session: ImportSession;
  preview: UploadPreview;
  /** Whether `preview` is from before the latest files or choices, and a new one is on its way. */
  isOutdated: boolean;
  onFiles(files: DroppedFile[]): void;
}

export function Files({ session, preview, isOutdated, onFiles, ...choiceProps }: Props) {
  const { candidates, file, scans, failure } = preview;
  const notes = preview.noteProblems.map(problemText);
  const canImportScansAlone = Boolean(failure) && scans > 0;
  const offersFileChoice = candidates.length > 1 || (candidates.length === 1 && (!file || canImportScansAlone));
  const resetReadOptions = {
    encoding: undefined,
    separator: undefined,
    sheet: undefined,
    headerRow: undefined,
    columns: undefined,
  };
  return (
    <Section
      title={t("Files")}
      intro={`${t("{files, plural, one {# file} other {# files}}", { files: session.files })}, ${formatBytes(session.bytes)}`}
    >
      <p className="wizard-summary">{isOutdated ? t("Loading…") : summaryOf(preview)}</p>
      {offersFileChoice && (
        <Select
          label={t("Read the descriptions from")}
          value={file ?? ""}
          onChange={({ target }) => choiceProps.change({ ...resetReadOptions, file: target.value })}
        >
          {selectOptions(labelledByName(candidates), t("No file: scans alone"))}
        </Select>
      )}
      {failure && <Notice tone="bad">{failureText(preview)}</Notice>}
      {notes.length > 0 && (
        <Notice tone="caution">
          {notes.map((note) => (
            <p key={note}>{capitalise(note)}</p>
          ))}
        </Notice>
      )}
      {file && <ReadOptions preview={preview} {...choiceProps} />}
      <DropZone onFiles={onFiles}>
        <p className="muted">
          {scans > 0 ? t("Drop more scans here, or a corrected file.") : t("Drop the scans here, or a corrected file.")}
        </p>
      </DropZone>
    </Section>
  );
}
