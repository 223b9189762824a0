import type { Intake, Survey } from "../../../src/model/api/imports.ts";
import { capitalised } from "../../../src/model/wording.ts";
import { Select, TextInput } from "../../design/inputs.tsx";
import { Notice } from "../../design/notices.tsx";
import { Section } from "../../design/page.tsx";
import { counted, sizeInWords } from "../../design/words.ts";
import { type Dropped, DropZone } from "../../uploads/dropping.tsx";
import type { Choosable } from "./choosing.tsx";
import { optionsOf } from "./options.tsx";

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

const asNamed = (names: string[]) => Object.fromEntries(names.map((name) => [name, name]));

function summaryOf({ sort, file, rows, scans, failure }: Survey): string {
  const andScans = scans > 0 ? `, and ${counted(scans, "scan")}` : ", and no scans";
  if (sort === "scans") return `${counted(scans, "scan")}. Each becomes an item, and each subfolder a grouping.`;
  if (sort === "thesaurus") return `${file} is a thesaurus. Its terms are shared by the whole catalogue.`;
  return `${file}${failure ? "" : ` with ${counted(rows, sort === "table" ? "row" : "record")}`}${andScans}.`;
}

function Reading({ survey, choices, change }: Choosable & { survey: Survey }) {
  const select = (label: string, name: "encoding" | "separator" | "sheet", labels: Record<string, string>) => (
    <Select
      label={label}
      value={choices[name] ?? ""}
      onChange={({ target }) => change({ [name]: target.value || undefined })}
    >
      {optionsOf(labels)}
    </Select>
  );
  const isText = survey.sheets.length === 0;
  const isTable = survey.sort === "table";
  const isSet = choices.encoding ?? choices.separator ?? choices.headerRow;
  return (
    <>
      {survey.sheets.length > 1 && select("Sheet", "sheet", asNamed(survey.sheets))}
      <details open={Boolean(survey.failure || isSet) || undefined}>
        <summary>Garbled letters, or columns in the wrong place?</summary>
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

interface Props extends Choosable {
  intake: Intake;
  survey: Survey;
  onFiles(files: Dropped[]): void;
}

export function Files({ intake, survey, onFiles, ...choosable }: Props) {
  const { candidates, file, scans, failure, notes } = survey;
  const unread = {
    encoding: undefined,
    separator: undefined,
    sheet: undefined,
    headerRow: undefined,
    columns: undefined,
  };
  return (
    <Section title="Files" lede={`${counted(intake.files, "file")}, ${sizeInWords(intake.bytes)}`}>
      <p className="wizard-summary">{summaryOf(survey)}</p>
      {(candidates.length > 1 || (candidates.length > 0 && (!file || (failure && scans > 0)))) && (
        <Select
          label="Read the descriptions from"
          value={file ?? ""}
          onChange={({ target }) => choosable.change({ ...unread, file: target.value })}
        >
          {optionsOf(asNamed(candidates), "No file: scans alone")}
        </Select>
      )}
      {failure && <Notice tone="bad">{failure}</Notice>}
      {notes.length > 0 && (
        <Notice tone="caution">
          {notes.map((note) => (
            <p key={note}>{capitalised(note)}</p>
          ))}
        </Notice>
      )}
      {file && <Reading survey={survey} {...choosable} />}
      <DropZone onFiles={onFiles}>
        <p className="aside">Drop more scans here, or a corrected file.</p>
      </DropZone>
    </Section>
  );
}
