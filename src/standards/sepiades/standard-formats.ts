// The named formats of E.3.2.4.1.5.2.
import type { standardFormats } from "../../model/lists/physical.ts";
import { toMillimetres } from "../../model/measures/size.ts";

type Sides = readonly [short: number, long: number];

interface StandardFormat {
  name: (typeof standardFormats.values)[number];
  country: "United Kingdom" | "France";
  part: "print" | "mount";
  /** In millimetres. */
  sides: Sides;
}

const mountAndPrintFormats = (
  country: StandardFormat["country"],
  name: StandardFormat["name"],
  mount: Sides,
  prints: Sides[],
) => [
  { name, country, part: "mount" as const, sides: mount },
  ...prints.map((sides) => ({ name, country, part: "print" as const, sides })),
];
const inches = ([short, long]: Sides): Sides => [toMillimetres(short, "in"), toMillimetres(long, "in")];
const british = (name: StandardFormat["name"], mount: Sides, print: Sides) =>
  mountAndPrintFormats("United Kingdom", name, inches(mount), [inches(print)]);
const french = (name: StandardFormat["name"], mount: Sides, ...prints: Sides[]) =>
  mountAndPrintFormats("France", name, mount, prints);

const formats: StandardFormat[] = [
  british("midget", [1 + 5 / 16, 2 + 5 / 16], [1 + 3 / 16, 2]),
  british("carte de visite", [2.5, 4 + 1 / 16], [2 + 5 / 16, 3.5]),
  british("cabinet", [4.25, 6.5], [4 + 1 / 16, 5 + 5 / 8]),
  british("promenade", [4, 8.25], [3 + 5 / 16, 7 + 3 / 8]),
  british("boudoir", [5.5, 8.5], [5.25, 8]),
  british("imperial", [6 + 7 / 8, 10], [6 + 5 / 8, 9.5]),
  british("panel", [7.5, 13], [7, 11.5]),
  french("mignonette", [35, 60], [33, 58]),
  french("pocket", [37, 75], [35, 71]),
  french("carte de visite", [63, 105], [57, 90], [58, 95]),
  french("victoria", [80, 126], [70, 115]),
  french("album", [110, 165], [100, 140], [102, 148]),
  french("promenade", [100, 210], [95, 190]),
  french("Paris-portrait", [133, 220], [125, 200]),
  french("salon", [175, 250], [160, 220]),
].flat();

/** Cards were cut by hand, and the standard says that its sizes are not absolute. */
const TOLERANCE = 0.05;

/** The formats that a size in millimetres fits, either way up: the closest first, and each name once. */
export function formatsOfSize(height: number, width: number, part?: StandardFormat["part"]): StandardFormat[] {
  const short = Math.min(height, width);
  const long = Math.max(height, width);
  const deviation = ({ sides }: StandardFormat) =>
    Math.max(Math.abs(short / sides[0] - 1), Math.abs(long / sides[1] - 1));
  return formats
    .filter((format) => (!part || format.part === part) && deviation(format) <= TOLERANCE)
    .sort((a, b) => deviation(a) - deviation(b))
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
}
