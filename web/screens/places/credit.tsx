import { GEONAMES } from "../../../src/model/places/located.ts";
import { rich } from "../../language/words.ts";

export const GazetteerCredit = () => (
  <p className="muted">
    {rich("Place data from <source>GeoNames</source>, under <licence>CC BY 4.0</licence>.", {
      // biome-ignore lint/a11y/useAnchorContent: the message fills it
      source: <a href={GEONAMES.address} target="_blank" rel="noreferrer" />,
      // biome-ignore lint/a11y/useAnchorContent: the message fills it
      licence: <a href={GEONAMES.licenceAddress} target="_blank" rel="noreferrer" />,
    })}
  </p>
);
