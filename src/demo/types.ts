import type { PictureRecipe } from "./drawing/draw.ts";
import type { DemoPlace } from "./places.ts";

export type DemoProcess =
  | "albumen print"
  | "salted paper print"
  | "cyanotype print"
  | "platinotype/palladium print"
  | "silver gelatin print"
  | "carbon print"
  | "Autochrome plate";

export interface DemoPlate {
  code: string;
  title: string;
  description: string;
  /** As a cataloguer would word it: "c. 1895", "June 1902", "1890s". */
  date: string;
  place: DemoPlace;
  subjects: string[];
  process: DemoProcess;
  size: [heightCm: number, widthCm: number];
  inscription?: string;
  /** Whether the negative is held as well as the print. */
  hasNegative?: boolean;
  picture: PictureRecipe;
}

export interface DemoGrouping {
  code: string;
  title: string;
  description?: string;
  plates: DemoPlate[];
}

export interface DemoCollection {
  code: string;
  title: string;
  description: string;
  creator: string;
  date: string;
  groupings: DemoGrouping[];
}
