import { useState } from "react";
import { licenceAt, licencesByFamily } from "../../../src/model/lists/licences.ts";
import { t, term } from "../../language/words.ts";
import { asText } from "../values.ts";
import type { SimpleControlProps } from "./control.ts";
import { FieldNote, UrlControl } from "./simple-controls.tsx";

const OTHER = "other";

/** Offers the common licences by name, and takes any other as a URL. */
export function LicenceControl(props: SimpleControlProps) {
  const { kind, value, onChange, labelProps } = props;
  const text = asText(value);
  const [isTyping, setTyping] = useState(false);
  const listedUrl = licenceAt(text)?.url;
  const isOther = isTyping || (text !== "" && !listedUrl);
  return (
    <>
      <select
        {...labelProps}
        className="input"
        value={isOther ? OTHER : (listedUrl ?? "")}
        onChange={({ target }) => {
          setTyping(target.value === OTHER);
          if (target.value !== OTHER) onChange(target.value);
        }}
      >
        <option value="" aria-label={t("Not given")} />
        {Object.entries(licencesByFamily).map(([family, licences]) => (
          <optgroup key={family} label={term(family)}>
            {licences.map(({ url, name, gist }) => (
              <option key={url} value={url}>
                {gist ? `${term(name)}: ${term(gist)}` : term(name)}
              </option>
            ))}
          </optgroup>
        ))}
        <option value={OTHER}>{t("Another, by its address…")}</option>
      </select>
      {isOther && (
        <UrlControl
          {...props}
          labelProps={{ ...labelProps, id: `${labelProps.id}address`, "aria-label": t("Address of the licence") }}
          onChange={(typed) => {
            setTyping(true);
            onChange(typed);
          }}
        />
      )}
      <FieldNote isWarning>
        {text !== "" &&
          (kind === "collection" || kind === "grouping") &&
          t(
            "It does not reach items with a copyright of their own, as a scan may bring. Select those and choose Edit…",
          )}
      </FieldNote>
    </>
  );
}
