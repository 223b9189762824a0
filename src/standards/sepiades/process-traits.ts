// What each process looks like, and when it was in use. The names are figure 11's; the rest is model-written.
import type { Document } from "../../model/elements/by-kind.ts";

type Photograph = Required<Document<"photograph">>;
export type Material = "paper" | "glass" | "plastic" | "metal" | "other";

interface Appearance extends Pick<Photograph, "colour" | "polarity" | "transparency"> {
  bases: Material[];
}

export interface ProcessTraits extends Appearance {
  process: Photograph["process"];
  years: [from: number, to: number];
  /** 3: found in any collection of its period. 1: rare. */
  frequency: 1 | 2 | 3;
  /** What to look for. */
  sign: string;
  /** The longest side that it is commonly found in, in millimetres. */
  upTo?: number;
  /** Commonly mounted on the cards of the standard formats. */
  onCards?: true;
}

export const STILL_USED = 9999;

type Row = [
  process: ProcessTraits["process"],
  from: number,
  to: number,
  frequency: ProcessTraits["frequency"],
  sign: string,
  overrides?: Partial<ProcessTraits>,
];
const withAppearance = (look: Appearance, rows: Row[]): ProcessTraits[] =>
  rows.map(([process, from, to, frequency, sign, overrides]) => ({
    ...look,
    process,
    frequency,
    sign,
    years: [from, to],
    ...overrides,
  }));

const print: Appearance = {
  colour: "monochromatic",
  polarity: "positive",
  transparency: "reflective",
  bases: ["paper"],
};
const negative: Appearance = { ...print, polarity: "negative", transparency: "transparent", bases: ["glass"] };
const slide: Appearance = { ...print, colour: "polychromatic", transparency: "transparent", bases: ["plastic"] };
const onCards = { onCards: true } as const;
const on = (base: Material, upTo?: number) => ({ bases: [base], upTo });
/** Figure 11 has no names for most negatives and transparencies, so these are "other, namely…". */
const other = (name: string) => ({ other: name });

export const processTraits: readonly ProcessTraits[] = [
  ...withAppearance(print, [
    ["daguerreotype", 1839, 1860, 3, "A mirror; turns negative as you tilt it.", on("metal", 220)],
    ["ferrotype", 1856, 1930, 3, "Creamy grey on dark lacquered iron; draws a magnet.", on("metal", 220)],
    ["ambrotype", 1852, 1880, 3, "Milky highlights over a dark backing; positive at any angle.", on("glass", 220)],
    ["pannotype", 1853, 1880, 1, "Like an ambrotype, on black waxed cloth or leather.", on("other", 220)],
    ["salted paper print", 1839, 1865, 2, "Matt and warm; the image lies in the paper's fibres."],
    ["albumen print", 1850, 1900, 3, "Thin paper, yellowed highlights, a finely cracked sheen.", onCards],
    ["collodion print", 1865, 1925, 2, "No fibres show; iridescent if glossy, easily scratched.", onCards],
    ["printing-out paper print", 1885, 1930, 2, "Glossy, purple to red-brown; no fibres show.", onCards],
    ["silver gelatin print", 1885, STILL_USED, 3, "Neutral black; the shadows may have a silver sheen."],
    ["developing-out paper print", 1885, STILL_USED, 2, "The cool black kind of silver gelatin print."],
    ["silver diffusion print", 1947, 2008, 1, "An instant print, with traces of its peeled border.", { upTo: 260 }],
    ["cyanotype print", 1842, 1950, 2, "Prussian blue and matt."],
    ["platinotype/palladium print", 1873, 1935, 2, "Matt, unfaded greys; may stain the facing sheet."],
    ["carbon print", 1864, 1940, 2, "Unfaded; the shadows stand in slight, glossy relief."],
    ["kallitype print", 1889, 1930, 1, "Matt brown, like a platinum print but prone to fade."],
    ["gum bichromate print", 1894, 1930, 1, "Soft, grainy pigment on drawing paper; brush marks."],
    ["bromoil print", 1907, 1950, 1, "Stippled ink on a gelatin surface."],
    ["bromoil transfer print", 1910, 1950, 1, "Stippled ink on plain paper, often with a plate mark."],
    ["woodburytype print", 1866, 1900, 1, "No grain, slight relief; trimmed flush and mounted.", onCards],
    ["collotype print", 1868, 1960, 2, "Worm-like grain under a lens."],
    ["photogravure print", 1879, 1960, 2, "Ink in a fine dust grain, often with a plate mark."],
    ["letterpress halftone print", 1885, 1980, 2, "A grid of dots, each with a darker rim."],
    ["polymer gravure print", 1989, STILL_USED, 1, "Like a photogravure, on modern paper."],
    ["photocopy", 1959, STILL_USED, 1, "Toner lies on the paper, with stray specks."],
    ["laser copy", 1984, STILL_USED, 1, "Toner in regular lines or dots."],
    ["dot matrix print", 1970, 2000, 1, "Coarse dots struck through a ribbon."],
  ]),
  ...withAppearance(negative, [
    ["calotype", 1841, 1865, 3, "A negative on writing paper, often waxed.", on("paper")],
    [other("wet collodion negative"), 1851, 1885, 3, "Creamy tones, hand-cut glass, flow marks at the corners."],
    [other("gelatin dry plate negative"), 1878, 1960, 3, "Neutral black, evenly coated on machine-cut glass."],
    [other("gelatin film negative"), 1889, STILL_USED, 3, "Before 1952 it may be flammable nitrate.", on("plastic")],
  ]),
  ...withAppearance({ ...slide, colour: "monochromatic" }, [
    [other("lantern slide"), 1850, 1960, 3, "Two glasses bound with tape.", on("glass", 125)],
    [other("gelatin film transparency"), 1900, STILL_USED, 2, "Neutral black on clear film."],
  ]),
  ...withAppearance(slide, [
    ["Autochrome plate", 1907, 1935, 3, "Orange, green and violet grains with black between.", on("glass", 240)],
    ["Agfacolour plate", 1916, 1938, 1, "Coloured droplets with no black between.", on("glass", 240)],
    ["Autochrome film", 1931, 1955, 1, "The plate's coloured grains, on film."],
    ["Agfacolour film", 1932, 1936, 1, "The plate's coloured droplets, on film."],
    ["silver dye diffusion film", 1983, 2002, 1, "Fine coloured lines and a metallic face.", { upTo: 50 }],
    [other("chromogenic transparency"), 1935, STILL_USED, 3, "The ordinary colour slide: no screen under a lens."],
    [other("chromogenic negative"), 1939, STILL_USED, 3, "Mostly orange all over.", { polarity: "negative" }],
  ]),
  ...withAppearance({ ...print, colour: "polychromatic", bases: ["paper", "plastic"] }, [
    ["chromogenic colour print", 1942, STILL_USED, 3, "The ordinary colour print; fades to red or yellow."],
    ["dye diffusion print", 1963, STILL_USED, 2, "An instant print, often in a white frame.", { upTo: 260 }],
    ["silver dye-bleach print", 1963, 2012, 1, "Saturated and very glossy, with black borders."],
    ["dye imbibition print", 1935, 1994, 1, "Unfaded dyes, slightly out of register at the edges.", on("paper")],
    ["carbro print", 1919, 1960, 1, "Three layers of pigment, in slight relief.", on("paper")],
    ["colour gum bichromate print", 1898, 1930, 1, "Layers of watercolour on drawing paper.", on("paper")],
    ["ink jet print", 1985, STILL_USED, 3, "Tiny scattered dots of ink."],
    ["dye sublimation print", 1986, STILL_USED, 2, "Faint lines in one direction, and no dots.", { upTo: 310 }],
    ["wax transfer print", 1985, 2005, 1, "Waxy, glossy dots in a regular pattern."],
    ["solid phase change print", 1991, 2016, 1, "Raised beads of wax."],
  ]),
];
