import { readdir, readFile } from "node:fs/promises";
import type { SiteFile } from "../../catalogue/export/site/site-file.ts";
import { assetFiles, digestOf } from "../assets.ts";

/** The same folder whether this file runs from src/ or from dist/. */
const BROWSER_BUILD = new URL("../../../dist/static-site/", import.meta.url);

/** The styles, fonts and scripts, and the name of the script that renders pages in the browser. */
export async function loadAssetFiles(): Promise<{ files: SiteFile[]; browserScript: string }> {
  const read = async (name: string) => ({ name, content: await readFile(new URL(name, BROWSER_BUILD), "utf8") });
  const built = await Promise.all((await readdir(BROWSER_BUILD)).sort().map(read));
  const folder = digestOf(built.map(({ content }) => content).join());
  const files: SiteFile[] = built.map(({ name, content }) => ({ path: `assets/${folder}/${name}`, content }));
  for (const { name, content } of assetFiles) files.push({ path: `assets/${name}`, content: await content() });
  return { files, browserScript: `${folder}/main.js` };
}
