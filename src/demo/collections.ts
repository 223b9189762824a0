import { coastSurvey } from "./coast-survey.ts";
import { fieldClubAlbum } from "./field-club-album.ts";
import { mountainViews } from "./mountain-views.ts";
import type { DemoCollection } from "./types.ts";

export type { DemoCollection, DemoGrouping, DemoPlate, DemoProcess } from "./types.ts";

/** The invented records of the demo catalogue. */
export const demoCollections: DemoCollection[] = [mountainViews, coastSurvey, fieldClubAlbum];
