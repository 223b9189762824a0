// The values of IIIF Presentation 2 and 3, which say the same things under different keys.
import { isWebAddress } from "../../model/elements/declare.ts";
import { plainText } from "../common/markup.ts";
import { asList, isJsonObject, type JsonObject, type JsonValue, objectsIn, scalarText } from "../json/value.ts";

export const idOf = (value: JsonValue | undefined): string =>
  scalarText(isJsonObject(value) ? (value.id ?? value["@id"]) : value);

export const typeOf = (value: JsonValue | undefined): string =>
  isJsonObject(value) ? scalarText(asList(value.type ?? value["@type"])[0]).replace(/^\w+:/, "") : "";

/** IIIF allows these tags too, beside those that any export may hold. */
const DECORATION = /<\/?(?:img|small|b)\b[^<>]*>/gi;

const LINK_TAG = /<a\s[^<>]*>|<\/a>/gi;

export const linksIn = (value: JsonValue | undefined): string[] =>
  JSON.stringify(value ?? "").match(/(?<=href=(?:\\"|'))https?:[^"'\\]+/g) ?? [];

/** The texts of each language, in the order of the file. */
export function textsByLanguage(value: JsonValue | undefined, { keepsLinks = true } = {}): Map<string, string[]> {
  const found = new Map<string, string[]>();
  const add = (language: string, each: JsonValue | undefined) => {
    const html = scalarText(each).replace(DECORATION, "");
    const text = plainText(keepsLinks ? html : html.replace(LINK_TAG, ""));
    if (text) found.set(language, [...(found.get(language) ?? []), text]);
  };
  for (const each of asList(value)) {
    if (!isJsonObject(each)) add("none", each);
    else if ("@value" in each) add(scalarText(each["@language"]) || "none", each["@value"]);
    else for (const [language, texts] of Object.entries(each)) for (const text of asList(texts)) add(language, text);
  }
  return found;
}

export const canvasesOf = (manifest: JsonObject): JsonObject[] =>
  [...objectsIn(manifest.items), ...objectsIn(objectsIn(manifest.sequences)[0]?.canvases)].filter(
    (canvas) => typeOf(canvas) === "Canvas" || "images" in canvas,
  );

/** Of a choice between several pictures, the first is the one that viewers show. */
function paintedImage(body: JsonObject): JsonObject | undefined {
  const inner = body.default ?? body.source ?? body.full ?? body.items;
  return inner ? objectsIn(inner).map(paintedImage)[0] : body;
}

/** A body is often a reduced copy, so its image service is asked for the whole picture. */
function addressOf(image: JsonObject): string {
  const isImageService = (service: JsonObject) =>
    /ImageService|api\/image|image-api/.test(JSON.stringify([typeOf(service), service.profile, service["@context"]]));
  const service = objectsIn(image.service).find(isImageService);
  if (!service || /\/full\/(full|max)\/0\//.test(idOf(image))) return idOf(image);
  const description = JSON.stringify([typeOf(service), service["@context"], asList(service.profile)[0]]);
  const size = /ImageService3|image\/3/.test(description) ? "max" : "full";
  const quality = /ImageService1|image\/1|image-api/.test(description) ? "native" : "default";
  return `${idOf(service).replace(/\/(info\.json)?$/, "")}/full/${size}/0/${quality}.jpg`;
}

export function picturesOf(canvas: JsonObject): string[] {
  const annotations = [
    ...objectsIn(canvas.images),
    ...objectsIn(canvas.items).flatMap((page) => objectsIn(page.items)),
  ];
  return annotations
    .flatMap((annotation) => objectsIn(annotation.body ?? annotation.resource))
    .flatMap((body) => objectsIn(paintedImage(body)))
    .filter((image) => /^(Image)?$/.test(typeOf(image)))
    .map(addressOf)
    .filter(isWebAddress);
}
