// The collections, manifests and described canvases of a IIIF document, each with its labelled values.
import type { TextFile } from "../common/text-file.ts";
import { type JsonRecordPredicate, readJson } from "../json/read.ts";
import { asList, isJsonObject, type JsonObject, type JsonValue, objectsIn } from "../json/value.ts";
import { canvasesOf, idOf, picturesOf, textsByLanguage, typeOf } from "./read-values.ts";

export interface IiifResource {
  id: string;
  parent: string;
  isAggregate: boolean;
  /** A manifest or collection that is named here and described at its address. */
  isReference: boolean;
  /** Of a reference: it goes on with the members of its parent, and is no record itself. */
  isPage?: boolean;
  isCanvas: boolean;
  source: JsonObject;
  /** The manifest of a canvas, whose rights hold for it too. */
  manifest?: JsonObject;
  pictures: string[];
}

const isManifestOrCollection = (value: JsonValue | undefined) => /^(Manifest|Collection)$/.test(typeOf(value));

export const isIiif = (start: JsonValue | undefined) =>
  objectsIn(start)
    .slice(0, 1)
    .some((top) => {
      const namesContext = /iiif\.io\/api\/presentation|shared-canvas\.org/.test(JSON.stringify(top["@context"] ?? ""));
      return (
        namesContext ||
        /^sc:(Manifest|Collection)$/.test(String(top["@type"])) ||
        (top.type === "Manifest" && "items" in top)
      );
    });

const MEMBER_KEYS = ["items", "manifests", "collections", "members"];

const isMember: JsonRecordPredicate = (path, value) =>
  isManifestOrCollection(value) && path.every((step) => typeof step === "number" || MEMBER_KEYS.includes(step));

/** Pages of one object are numbered or described alike. Photographs that were gathered in a manifest differ in words. */
function describesEachCanvas(canvases: JsonObject[]): boolean {
  const wordsOf = (canvas: JsonObject) =>
    [canvas.summary, canvas.description, ...objectsIn(canvas.metadata).map(({ value }) => value)]
      .flatMap((value) => [...textsByLanguage(value).values()].flat())
      .filter((text) => /\p{L}{3}.* .*\p{L}{3}/u.test(text))
      .join()
      .replace(/\d/g, "");
  const descriptions = new Set(canvases.map(wordsOf).filter(Boolean));
  return descriptions.size > 1 && descriptions.size * 2 > canvases.length;
}

function resourcesOf(source: JsonObject, parent: string, isNested: boolean): IiifResource[] {
  const id = idOf(source);
  const hasContent = [...MEMBER_KEYS, "sequences"].some((key) => key in source);
  const base = { id, parent, source, isReference: isNested && !hasContent, isCanvas: false, pictures: [] };
  if (typeOf(source) === "Collection") return [{ ...base, isAggregate: true }];
  const canvases = canvasesOf(source);
  if (!id || !describesEachCanvas(canvases))
    return [{ ...base, isAggregate: false, pictures: canvases.flatMap(picturesOf) }];
  const items = canvases.map((canvas) => ({
    ...base,
    id: idOf(canvas),
    parent: id,
    isAggregate: false,
    isCanvas: true,
    source: canvas,
    manifest: source,
    pictures: picturesOf(canvas),
  }));
  return [{ ...base, isAggregate: true }, ...items];
}

/** A collection comes after its members. `reference`: how a collection named this document. */
export async function* iiifResources(
  file: Pick<TextFile, "name" | "chunks">,
  reference?: Pick<IiifResource, "parent" | "isPage">,
): AsyncGenerator<IiifResource> {
  for await (const { value, ancestors } of readJson(file, isMember)) {
    if (!isJsonObject(value) || !isManifestOrCollection(value)) continue;
    const above = ancestors.filter(isJsonObject);
    const isPage = reference?.isPage && above.length === 0;
    const isOnPage = reference?.isPage && above.length === 1;
    const parent = (isOnPage ? "" : idOf(above.at(-1))) || (reference?.parent ?? "");
    if (!isPage) yield* resourcesOf(value, parent, above.length > 0);
    if (typeOf(value) !== "Collection") continue;
    const collection = isPage ? parent : idOf(value);
    // Version 2 lets a collection name a member by its address alone, and go on in further pages.
    // A member of no known type is counted with those, so that it is not lost in silence.
    const members = MEMBER_KEYS.flatMap((key) => asList(value[key]));
    const addresses = members
      .filter((member) => !isManifestOrCollection(member))
      .map(idOf)
      .filter(Boolean);
    const pages = [value.first, value.next].map(idOf).filter(Boolean);
    for (const id of addresses) yield* resourcesOf({ id }, collection, true);
    for (const id of pages) yield* resourcesOf({ id }, collection, true).map((page) => ({ ...page, isPage: true }));
  }
}
