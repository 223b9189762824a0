import type { GeoProjection } from "d3-geo";
import { usePageContext } from "../page-context.ts";
import { headingOf } from "../parts/labels.ts";
import { truncate } from "../parts/text.tsx";
import { clampLatitude, countryOutlines, type MapSize, mapTilesFor, projectionFor } from "./base-map.ts";
import { boundingBoxOf, type MapPlace } from "./places.ts";
import { PositionCredit } from "./position-credit.tsx";

interface Dot {
  x: number;
  y: number;
  places: [MapPlace, ...MapPlace[]];
}

/** Places nearer than this share a dot, which leads to a map of them alone. */
const CLUSTER_DISTANCE = 26;
const LETTER_WIDTH = 7.4;

function clusterPlaces(places: MapPlace[], projection: GeoProjection): Dot[] {
  const dots: Dot[] = [];
  for (const place of places) {
    const [x = 0, y = 0] =
      projection([place.coordinates[0], clampLatitude(place.coordinates[1])])?.map(Math.round) ?? [];
    const near = dots.find((dot) => Math.hypot(dot.x - x, dot.y - y) < CLUSTER_DISTANCE);
    if (near) near.places.push(place);
    else dots.push({ x, y, places: [place] });
  }
  return dots;
}

/** Each name goes right or left of its dot, where it covers no other. The most used places choose first. */
function labelsFor(dots: Dot[], nameOf: (dot: Dot) => string, { width }: MapSize) {
  const taken = dots.map(({ x, y }) => ({ from: x - 11, to: x + 11, y }));
  return dots.map((dot) => {
    const text = truncate(nameOf(dot), 28);
    const length = text.length * LETTER_WIDTH;
    const from = [dot.x + 15, dot.x - 15 - length].find(
      (start) =>
        start > 0 &&
        start + length < width &&
        !taken.some((box) => Math.abs(box.y - dot.y) < 18 && box.from < start + length && box.to > start),
    );
    if (from === undefined) return undefined;
    taken.push({ from, to: from + length, y: dot.y });
    return { text, onRight: from > dot.x };
  });
}

/** Large enough for the number of places that is written in the dot. */
function dotRadius(placeCount: number): number {
  if (placeCount === 1) return 6;
  return placeCount > 99 ? 14 : 11;
}

function MapSvg({ places, size, className }: { places: MapPlace[]; size: MapSize; className?: string }) {
  const context = usePageContext();
  const { links, institute } = context;
  const template = institute?.document.site?.mapTiles;
  // A lone place needs a wide view on the outline map, which has no detail to show where it is.
  const degreesAroundOnePlace = template ? 0.4 : 18;
  const projection = projectionFor(boundingBoxOf(places), size, places.length > 1 ? 0.1 : degreesAroundOnePlace);
  const outline = template ? undefined : countryOutlines(projection, size);
  const dots = clusterPlaces(places, projection);
  const nameOf = ({ name, view }: MapPlace) => name ?? headingOf(view, context);
  const labels = labelsFor(dots, (dot) => nameOf(dot.places[0]), size);
  return (
    <svg className={className} viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden="true">
      {template && mapTilesFor(projection, size, template).map((tile) => <image key={tile.href} {...tile} />)}
      {outline && <path className="land" d={outline.land} />}
      {outline && <path className="grid" d={outline.grid} />}
      {dots.map(({ x, y, places: here }, index) => {
        const [{ view, href: ownHref }] = here;
        const label = labels[index];
        const many = here.length > 1;
        const href = many ? links.page("/places", [["box", boundingBoxOf(here).join()]]) : links.record(view.id);
        return (
          <a key={`${x} ${y}`} href={ownHref ?? href} tabIndex={-1}>
            <title>{truncate(here.map(nameOf).join(" · "), 200)}</title>
            <circle cx={x} cy={y} r={dotRadius(here.length)} />
            {many && (
              <text className="many" x={x} y={y}>
                {here.length}
              </text>
            )}
            {label && (
              <text
                x={x + (label.onRight ? 1 : -1) * (many ? 15 : 11)}
                y={y}
                textAnchor={label.onRight ? "start" : "end"}
              >
                {label.text}
              </text>
            )}
          </a>
        );
      })}
    </svg>
  );
}

/** Hidden from the keyboard and from screen readers, because the page also lists the places as text. */
export function PlacesMap({ places, small = false }: { places: MapPlace[]; small?: boolean }) {
  const { words, institute } = usePageContext();
  const { mapTiles, mapCredit } = institute?.document.site ?? {};
  return (
    <figure className="map">
      {!small && <MapSvg places={places} size={{ width: 1200, height: 620 }} className="wide" />}
      <MapSvg
        places={places}
        size={small ? { width: 460, height: 320 } : { width: 400, height: 480 }}
        className={small ? undefined : "narrow"}
      />
      <figcaption className="aside">
        {mapTiles ? mapCredit : `${words.outline}: Natural Earth`}
        <PositionCredit places={places} />
      </figcaption>
    </figure>
  );
}
