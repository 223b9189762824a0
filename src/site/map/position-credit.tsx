import { GEONAMES, GEONAMES_CREDIT } from "../../model/places/located.ts";
import { usePageContext } from "../page-context.ts";
import { placeWords } from "../words/places.ts";
import type { MapPlace } from "./places.ts";

/** Says which positions on a map are approximate, and credits GeoNames for those that came from it. */
export function PositionCredit({ places }: { places: MapPlace[] }) {
  const words = placeWords[usePageContext().language];
  const all = places.map(({ view: { document } }) => ("coordinates" in document ? document.coordinates : undefined));
  const [near] = all.flatMap((each) => each?.near ?? []);
  return (
    <>
      {all.some((each) => each?.source === GEONAMES_CREDIT) && (
        <>
          {` · ${words.positions}: `}
          <a href={GEONAMES.address}>{GEONAMES.name}</a>, <a href={GEONAMES.licenceAddress}>{GEONAMES.licence}</a>
        </>
      )}
      {near && ` · ${places.length === 1 ? `${words.approximate}: ${near}` : words.someApproximate}`}
    </>
  );
}
