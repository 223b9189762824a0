import { useState } from "react";
import { asText } from "../values.ts";
import type { SimpleControlProps } from "./control.ts";
import { FieldNote, UrlControl } from "./simple-controls.tsx";

const creativeCommonsUrl = (path: string) => `https://creativecommons.org/${path}/`;
const rightsStatementUrl = (code: string) => `http://rightsstatements.org/vocab/${code}/1.0/`;

/** Europeana accepts each of these. */
const licenceOptions = {
  "Creative Commons": {
    [creativeCommonsUrl("publicdomain/mark/1.0")]: "Public domain: out of copyright",
    [creativeCommonsUrl("publicdomain/zero/1.0")]: "CC0: you give up your rights",
    [creativeCommonsUrl("licenses/by/4.0")]: "CC BY 4.0: any use, with credit",
    [creativeCommonsUrl("licenses/by-sa/4.0")]: "CC BY-SA 4.0: credit, and share alike",
    [creativeCommonsUrl("licenses/by-nd/4.0")]: "CC BY-ND 4.0: credit, no changes",
    [creativeCommonsUrl("licenses/by-nc/4.0")]: "CC BY-NC 4.0: credit, not commercial",
    [creativeCommonsUrl("licenses/by-nc-sa/4.0")]: "CC BY-NC-SA 4.0: not commercial, share alike",
    [creativeCommonsUrl("licenses/by-nc-nd/4.0")]: "CC BY-NC-ND 4.0: not commercial, no changes",
  },
  "RightsStatements.org": {
    [rightsStatementUrl("InC")]: "In copyright",
    [rightsStatementUrl("InC-EDU")]: "In copyright, educational use permitted",
    [rightsStatementUrl("CNE")]: "Copyright not evaluated",
  },
};
const licenceUrls = Object.values(licenceOptions).flatMap(Object.keys);
const normaliseUrl = (address: string) => address.replace(/^https?:|\/$/g, "");
const OTHER = "other";

/** Offers the common licences by name, and takes any other as a URL. */
export function LicenceControl(props: SimpleControlProps) {
  const { kind, value, onChange, labelProps } = props;
  const text = asText(value);
  const [isTyping, setTyping] = useState(false);
  const listedUrl = licenceUrls.find((address) => normaliseUrl(address) === normaliseUrl(text));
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
        <option value="" aria-label="Not given" />
        {Object.entries(licenceOptions).map(([family, licences]) => (
          <optgroup key={family} label={family}>
            {Object.entries(licences).map(([address, name]) => (
              <option key={address} value={address}>
                {name}
              </option>
            ))}
          </optgroup>
        ))}
        <option value={OTHER}>Another, by its address…</option>
      </select>
      {isOther && (
        <UrlControl
          {...props}
          labelProps={{ ...labelProps, id: `${labelProps.id}address`, "aria-label": "Address of the licence" }}
          onChange={(typed) => {
            setTyping(true);
            onChange(typed);
          }}
        />
      )}
      <FieldNote isWarning>
        {text !== "" &&
          (kind === "collection" || kind === "grouping") &&
          "It does not reach items with a copyright of their own, as a scan may bring. Select those and choose Edit…"}
      </FieldNote>
    </>
  );
}
