// What lies under the places: Natural Earth's countries, or the tiles that the institute has chosen.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type GeoProjection, geoBounds, geoGraticule, geoMercator, geoPath } from "d3-geo";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import type { BoundingBox } from "./places.ts";

export interface MapSize {
  width: number;
  height: number;
}

const { resolve } = createRequire(import.meta.url);
const TILE_SIZE = 256;
const MARGIN = 50;
const TWO_PI = 2 * Math.PI;

function countriesAt(scale: "110m" | "50m") {
  const file = resolve(`world-atlas/countries-${scale}.json`);
  const world: Topology<{ countries: GeometryCollection }> = JSON.parse(readFileSync(file, "utf8"));
  return feature(world, world.objects.countries).features.map((shape) => ({ shape, bounds: geoBounds(shape) }));
}

const loaded: Partial<Record<"110m" | "50m", ReturnType<typeof countriesAt>>> = {};

/** Mercator has no poles. */
export const clampLatitude = (latitude: number) => Math.max(-80, Math.min(80, latitude));

/** Fits the box, and shows at least `minDegrees` degrees, so that a single place has surroundings. */
export function projectionFor(
  [west, south, east, north]: BoundingBox,
  { width, height }: MapSize,
  minDegrees: number,
): GeoProjection {
  const spare = (span: number) => Math.max(0, minDegrees - span) / 2;
  const longitudePadding = spare(east - west);
  const latitudePadding = spare(north - south) / 2;
  const corners = [
    [Math.max(-180, west - longitudePadding), clampLatitude(south) - latitudePadding],
    [Math.min(180, east + longitudePadding), clampLatitude(north) + latitudePadding],
  ];
  return geoMercator()
    .fitExtent(
      [
        [MARGIN, MARGIN],
        [width - MARGIN, height - MARGIN],
      ],
      { type: "MultiPoint", coordinates: corners },
    )
    .clipExtent([
      [-2, -2],
      [width + 2, height + 2],
    ]);
}

export function countryOutlines(projection: GeoProjection, { width, height }: MapSize) {
  const degrees = (width / (projection.scale() * TWO_PI)) * 360;
  const scale = degrees > 70 ? "110m" : "50m";
  loaded[scale] ??= countriesAt(scale);
  const north = projection.invert?.([0, 0])?.[1] ?? 90;
  const south = projection.invert?.([0, height])?.[1] ?? -90;
  const middle = projection.invert?.([width / 2, 0])?.[0] ?? 0;
  const west = middle - degrees / 2;
  const east = middle + degrees / 2;
  // A country across the 180th meridian has its west beyond its east.
  const visible = loaded[scale].filter(
    ({ bounds: [[left, bottom], [right, top]] }) =>
      bottom <= north && top >= south && (left > right || (left <= east && right >= west)),
  );
  const step = [0.05, 0.2, 0.5, 1, 2, 5, 10].find((each) => degrees / each < 14) ?? 30;
  const lines = geoGraticule()
    .extent([
      [Math.max(-180, west - step), Math.max(-85, south - step)],
      [Math.min(180, east + step), Math.min(85, north + step)],
    ])
    .step([step, step])
    .precision(step / 8);
  const path = geoPath(projection).digits(1);
  return { land: visible.map(({ shape }) => path(shape) ?? "").join(""), grid: path(lines()) ?? "" };
}

export function mapTilesFor(projection: GeoProjection, { width, height }: MapSize, template: string) {
  const world = projection.scale() * TWO_PI;
  const zoom = Math.max(0, Math.round(Math.log2(world / TILE_SIZE)));
  const size = world / 2 ** zoom;
  const [centreX, centreY] = projection.translate();
  const visibleTiles = (origin: number, length: number) => {
    const first = Math.max(0, Math.floor(-origin / size));
    const end = Math.min(2 ** zoom, Math.ceil((length - origin) / size));
    return Array.from({ length: Math.max(0, end - first) }, (_, index) => ({
      index: first + index,
      from: origin + (first + index) * size,
    }));
  };
  return visibleTiles(centreX - world / 2, width).flatMap((x) =>
    visibleTiles(centreY - world / 2, height).map((y) => ({
      href: template.replace("{z}", String(zoom)).replace("{x}", String(x.index)).replace("{y}", String(y.index)),
      x: x.from,
      y: y.from,
      // A little overlap leaves no seam.
      width: size + 0.5,
      height: size + 0.5,
    })),
  );
}
