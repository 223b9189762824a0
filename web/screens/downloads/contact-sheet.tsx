import { useState } from "react";
import type { PrintedItem } from "../../../src/api/downloads.ts";
import { imageUrl } from "../../api/client.ts";
import { Select, TextInput } from "../../design/inputs.tsx";
import { t } from "../../language/words.ts";
import { PrintControls, PrintPage, pageCountOf, Sheets } from "./print-page.tsx";
import { usePrintSettings } from "./print-settings.ts";
import { contactSheetGrid, localPaper, type Paper } from "./stationery.ts";

const paperChoices: Paper[] = ["A4", "Letter"];
const columnChoices = [2, 3, 4, 5];
const DEFAULT_COLUMNS = 4;

function Contact({ item: { code, title, date, picture } }: { item: PrintedItem }) {
  return (
    <figure className="contact-print">
      {picture ? (
        <img src={imageUrl(picture.file, "thumbnail", picture.version)} alt="" />
      ) : (
        <span className="no-scan">{t("No scan")}</span>
      )}
      <figcaption>
        <strong>{code}</strong>
        <span className="clamped" dir="auto">
          {title}
        </span>
        <span className="one-line">{date}</span>
      </figcaption>
    </figure>
  );
}

function ContactSheet({ items }: { items: PrintedItem[] }) {
  const settings = usePrintSettings();
  const [heading, setHeading] = useState("");
  const paper = paperChoices.find((each) => each === settings.get("paper")) ?? localPaper();
  const columns = columnChoices.find((each) => each === Number(settings.get("columns"))) ?? DEFAULT_COLUMNS;
  const grid = contactSheetGrid(paper, columns);
  return (
    <>
      <PrintControls
        summary={t("{count, plural, one {# item} other {# items}} on {count2, plural, one {# page} other {# pages}}", {
          count: items.length,
          count2: pageCountOf(items.length, grid),
        })}
      >
        <Select label={t("Paper")} value={paper} onChange={({ target }) => settings.set("paper", target.value)}>
          {paperChoices.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </Select>
        <Select
          label={t("Pictures on a page")}
          value={columns}
          onChange={({ target }) => settings.set("columns", target.value)}
        >
          {columnChoices.map((each) => (
            <option key={each} value={each}>
              {each * contactSheetGrid(paper, each).rows}
            </option>
          ))}
        </Select>
        <TextInput label={t("Heading")} value={heading} onChange={({ target }) => setHeading(target.value)} />
      </PrintControls>
      <Sheets grid={grid} heading={heading} cells={items.map((item) => <Contact key={item.id} item={item} />)} />
    </>
  );
}

export const ContactSheetScreen = () => (
  <PrintPage title={t("Contact sheet")} intro={t("Each item's main picture, with its code, title and date.")}>
    {(items) => <ContactSheet items={items} />}
  </PrintPage>
);
