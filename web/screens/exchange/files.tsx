import type { ImportSession, UploadPreview } from "../../../src/api/imports.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { failureText, problemText } from "../../api/problems.ts";
import { formatBytes, pluralise } from "../../design/format.ts";
import { Select, TextInput } from "../../design/inputs.tsx";
import { Notice } from "../../design/notices.tsx";
import { Section } from "../../design/page.tsx";
import { selectOptions } from "../../design/select-options.tsx";
import { type DroppedFile, DropZone } from "../../uploads/drop-zone.tsx";
import type { ImportChoicesProps } from "./choices-props.ts";

const encodings = {
  "utf-8": "Unicode (UTF-8)",
  "windows-1252": "Western European (Windows)",
  macintosh: "Western European (Mac)",
  cp850: "Western European (DOS)",
  "windows-1250": "Central European (Windows)",
  "iso-8859-2": "Central European (ISO)",
  "windows-1251": "Cyrillic (Windows)",
  "windows-1253": "Greek (Windows)",
  "windows-1254": "Turkish (Windows)",
  "windows-1257": "Baltic (Windows)",
};
const separators = { ",": "Comma", ";": "Semicolon", "\t": "Tab", "|": "Bar" };

const labelledByName = (names: string[]) => Object.fromEntries(names.map((name) => [name, name]));

function summaryOf({ sort, file, rows, scans, failure }: UploadPreview): string {
  const andScans = scans > 0 ? `, and ${pluralise(scans, "scan")}` : ", and no scans";
  if (sort === "scans")
    return `${pluralise(scans, "scan")}. Those that match a record by their name go to it. The others become items, and their subfolders become folders of the collection.`;
  if (sort === "thesaurus") return `${file} is a thesaurus. Its terms are shared by the whole catalogue.`;
  return `${file}${failure ? "" : ` with ${pluralise(rows, sort === "table" ? "row" : "record")}`}${andScans}.`;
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
      {preview.sheets.length > 1 && select("Sheet", "sheet", labelledByName(preview.sheets))}
      <details open={Boolean(preview.failure || hasReadOptions) || undefined}>
        <summary>{isTable ? "Garbled letters, or columns in the wrong place?" : "Garbled letters?"}</summary>
        <div className="wizard-fields">
          {isText && select("Encoding", "encoding", encodings)}
          {isText && isTable && select("Separator", "separator", separators)}
          {isTable && (
            <TextInput
              label="Row of the headers"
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
  onFiles(files: DroppedFile[]): void;
}

export function Files({ session, preview, onFiles, ...choiceProps }: Props) {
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
    <Section title="Files" intro={`${pluralise(session.files, "file")}, ${formatBytes(session.bytes)}`}>
      <p className="wizard-summary">{summaryOf(preview)}</p>
      {offersFileChoice && (
        <Select
          label="Read the descriptions from"
          value={file ?? ""}
          onChange={({ target }) => choiceProps.change({ ...resetReadOptions, file: target.value })}
        >
          {selectOptions(labelledByName(candidates), "No file: scans alone")}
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
        <p className="muted">Drop {scans > 0 ? "more" : "the"} scans here, or a corrected file.</p>
      </DropZone>
    </Section>
  );
}
