import type { PrintedItem } from "../../../src/api/downloads.ts";
import { joinParts } from "../../../src/standards/text-parts.ts";
import { basePath } from "../../api/client.ts";
import { isLocalAddress } from "../../app/location.tsx";
import { Checkbox, Select } from "../../design/inputs.tsx";
import { Notice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { PrintControls, PrintPage, pageCountOf, Sheets } from "./print-page.tsx";
import { usePrintSettings } from "./print-settings.ts";
import { QrCode } from "./qr-code.tsx";
import { defaultLabelSheets, labelSheets, localPaper } from "./stationery.ts";

const extras = { location: t("Location"), qr: t("QR code that opens the record"), outline: t("Lines to cut along") };

/** A longer code is set smaller, since it must never be cut short. */
const LONG_CODE = 18;

interface LabelProps {
  item: PrintedItem;
  sleeve: PrintedItem["sleeves"][number];
  hasLocation: boolean;
  hasQrCode: boolean;
}

function SleeveLabel({ item, sleeve: { code, process, location: shelf }, hasLocation, hasQrCode }: LabelProps) {
  return (
    <div className="sleeve-label">
      <div>
        <strong className={code && code.length > LONG_CODE ? "long" : undefined}>{code}</strong>
        <span className="clamped label-title" dir="auto">
          {item.title}
        </span>
        <span className="one-line">{joinParts([item.date, item.creators.join("; ")], " · ")}</span>
        <span className="clamped">{joinParts([hasLocation && shelf, process], " · ")}</span>
      </div>
      {hasQrCode && <QrCode text={`${location.origin}${basePath}/staff/records/${item.id}`} />}
    </div>
  );
}

function SleeveLabels({ items }: { items: PrintedItem[] }) {
  const settings = usePrintSettings();
  const has = (extra: string) => settings.get(extra) !== null;
  const sheet = labelSheets.find(({ name }) => name === settings.get("sheet")) ?? defaultLabelSheets[localPaper()];
  const positions = Array.from({ length: sheet.columns * sheet.rows }, (_, index) => index + 1);
  const start = positions.find((each) => each === Number(settings.get("start"))) ?? 1;
  const used = positions.slice(0, start - 1).map((position) => <div key={position} />);
  const labels = items.flatMap((item) =>
    item.sleeves.map((sleeve) => (
      <SleeveLabel key={sleeve.id} item={item} sleeve={sleeve} hasLocation={has("location")} hasQrCode={has("qr")} />
    )),
  );
  const cells = [...used, ...labels];
  return (
    <>
      <PrintControls
        summary={t(
          "{count, plural, one {# label} other {# labels}} on {count2, plural, one {# sheet} other {# sheets}}",
          { count: labels.length, count2: pageCountOf(cells.length, sheet) },
        )}
      >
        <Select
          label={t("Label sheet")}
          value={sheet.name}
          onChange={({ target }) => settings.set("sheet", target.value)}
        >
          {labelSheets.map(({ name, paper, columns, rows, size }) => (
            <option key={name} value={name}>
              {t("{paper}, {number} labels of {size} (Avery {name})", { paper, number: columns * rows, size, name })}
            </option>
          ))}
        </Select>
        <Select
          label={t("Start at label")}
          value={start}
          onChange={({ target }) => settings.set("start", target.value)}
        >
          {positions.map((position) => (
            <option key={position}>{position}</option>
          ))}
        </Select>
        <div className="row">
          {Object.entries(extras).map(([name, label]) => (
            <Checkbox
              key={name}
              label={label}
              checked={has(name)}
              onChange={(on) => settings.set(name, on ? "yes" : null)}
            />
          ))}
        </div>
        {has("qr") && isLocalAddress() && (
          <Notice tone="caution">
            {t(
              "These QR codes lead to {host}, which only this computer can open. Print them once the catalogue has its lasting address.",
              { host: location.host },
            )}
          </Notice>
        )}
      </PrintControls>
      <Sheets grid={sheet} cells={cells} className={has("outline") ? "outlined" : undefined} />
    </>
  );
}

export const SleeveLabelsScreen = () => (
  <PrintPage
    title={t("Sleeve labels")}
    intro={t("One label for each negative or print. Print at actual size (100%), and try plain paper first.")}
  >
    {(items) => <SleeveLabels items={items} />}
  </PrintPage>
);
