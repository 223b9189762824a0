// Where each page and picture of a static site lies. A web host ignores the query, so what selects a page is in its name.
import type { Rectangle } from "../../model/adjustments/geometry.ts";
import { browseIndexNames } from "../browse-index/kinds.ts";
import type { QueryParameter } from "../links.ts";

export interface PageAddress {
  /** As on the server: "/", "/places", "/records/ID". */
  path: string;
  parameters: QueryParameter[];
}

/** These have no end of queries, so one file renders them all in the browser. */
export const browserPaths = ["/search", "/search/advanced", "/list", "/labels", "/compare"] as const;
export type BrowserPath = (typeof browserPaths)[number];
export const isBrowserPath = (path: string): path is BrowserPath => browserPaths.some((each) => each === path);

export const listingPaths = ["/", "/collections", "/owners", "/stories", ...browseIndexNames.map((name) => `/${name}`)];

export const recordIdOf = (path: string) => /^\/records\/([0-9a-z]{16})$/.exec(path)?.[1];

/** Selects the page on which the pictures under an advisory are shown. */
export const ACKNOWLEDGED = "acknowledged";

const SELECTING_PARAMETERS = [ACKNOWLEDGED, "image", "initial", "box", "page", "parts"];
const MAX_VALUE_LENGTH = 100;

/** One spelling for each page, so that none is written twice. */
export function selectingParameters(parameters: QueryParameter[]): QueryParameter[] {
  return SELECTING_PARAMETERS.flatMap((name): QueryParameter[] => {
    const value = parameters.findLast(([each]) => each === name)?.[1];
    const isFirstPage = value === "1" && (name === "page" || name === "parts");
    return value && !isFirstPage ? [[name, value.slice(0, MAX_VALUE_LENGTH)]] : [];
  });
}

/** Only characters that every file system and address takes, and no capitals, which some do not tell apart. */
const toFileName = (value: string) =>
  value.replace(/[^a-z0-9.,-]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`);

/** "" for the home page; any other ends with a slash. */
export const folderOf = (path: string) => (path === "/" ? "" : `${path.slice(1)}/`);

/** Undefined for the page that its folder's address gives. */
export function variantNameOf(parameters: QueryParameter[]): string | undefined {
  if (parameters.length === 0) return undefined;
  return `${parameters.map(([name, value]) => `${name}-${toFileName(value)}`).join("-")}.html`;
}

export const pageFileOf = ({ path, parameters }: PageAddress) =>
  folderOf(path) + (variantNameOf(parameters) ?? "index.html");

export const recordDataFile = (id: string) => `records/${id}/record.json`;

export const manifestFile = (id: string) => `records/${id}/manifest.json`;

/** Not the IIIF request itself, whose colon Windows refuses in a name. */
export function detailFile(file: string, { left, top, width, height }: Rectangle): string {
  const region = [left, top, width, height].map((fraction) => Math.round(fraction * 100_000));
  return `files/${file}/detail-${region.join("-")}.jpg`;
}

/** The way up from a file to the site's top folder, without a final slash. */
export const rootFrom = (file: string) => "../".repeat(file.split("/").length - 1).slice(0, -1) || ".";
