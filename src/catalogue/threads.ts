// Large imports, exports and a busy site use further threads, each of which opens the catalogue for itself.
import { extname } from "node:path";
import type { Catalogue } from "./catalogue.ts";

/** A thread cannot load TypeScript, so there is none when running from the sources. */
export const canOpenInThread = (catalogue: Catalogue) => extname(import.meta.url) === ".js" && catalogue.canReopen;
