import { useState } from "react";
import { asText } from "../values.ts";
import type { SimpleControlProps } from "./control.ts";
import { FieldNote, UrlControl } from "./simple-controls.tsx";

const commons = (path: string) => `https://creativecommons.org/${path}/`;
const statement = (code: string) => `http://rightsstatements.org/vocab/${code}/1.0/`;

/** Europeana accepts each of these. */
const licenceOptions = {
  "Creative Commons": {
    [commons("publicdomain/mark/1.0")]: "Public domain: out of copyright",
    [commons("publicdomain/zero/1.0")]: "CC0: you give up your rights",
    [commons("licenses/by/4.0")]: "CC BY 4.0: any use, with credit",
    [commons("licenses/by-sa/4.0")]: "CC BY-SA 4.0: credit, and share alike",
    [commons("licenses/by-nd/4.0")]: "CC BY-ND 4.0: credit, no changes",
    [commons("licenses/by-nc/4.0")]: "CC BY-NC 4.0: credit, not commercial",
    [commons("licenses/by-nc-sa/4.0")]: "CC BY-NC-SA 4.0: not commercial, share alike",
    [commons("licenses/by-nc-nd/4.0")]: "CC BY-NC-ND 4.0: not commercial, no changes",
  },
  "RightsStatements.org": {
    [statement("InC")]: "In copyright",
    [statement("InC-EDU")]: "In copyright, educational use permitted",
    [statement("CNE")]: "Copyright not evaluated",
  },
};
const addresses = Object.values(licenceOptions).flatMap(Object.keys);
const normaliseUrl = (address: string) => address.replace(/^https?:|\/$/g, "");
const OTHER = "other";

/** A licence by its name, or by any address. */
export function LicenceControl(props: SimpleControlProps) {
  const { kind, value, onChange, labelling } = props;
  const text = asText(value);
  const [typing, setTyping] = useState(false);
  const known = addresses.find((address) => normaliseUrl(address) === normaliseUrl(text));
  const isOther = typing || (text !== "" && !known);
  return (
    <>
      <select
        {...labelling}
        className="input"
        value={isOther ? OTHER : (known ?? "")}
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
          labelling={{ ...labelling, id: `${labelling.id}address`, "aria-label": "Address of the licence" }}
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
