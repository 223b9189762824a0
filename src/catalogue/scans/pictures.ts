// The pixels that one audience gets. Every method gives undefined for a file that it does not get.
import { hash } from "node:crypto";
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { Presented } from "../../formats/iiif/manifest.ts";
import { displaySizes, reducedJpeg } from "../../images/display.ts";
import { type Credit, withCredit } from "../../images/download.ts";
import { imageInfo } from "../../images/iiif/info.ts";
import { renderImage } from "../../images/iiif/render.ts";
import { type ImageParameters, parseImageRequest } from "../../images/iiif/request.ts";
import { limitedSize } from "../../images/levels.ts";
import { openPyramid, type Pyramid } from "../../images/pyramid.ts";
import { nameIn, type View } from "../../model/gate/view.ts";
import { derivedKey, orAbsent, originalKey } from "../../store/files.ts";
import type { Catalogue } from "../catalogue.ts";
import { asPublic, asStaff, type DisplaySize, type Reader } from "../read/reader.ts";
import { DECODERS, turns } from "../turns.ts";
import { Admission, type Admitted } from "./admission.ts";
import { TILES } from "./derivatives.ts";
import { downloadPixels } from "./downloads.ts";

export { infoMediaType } from "../../images/iiif/info.ts";
export { IiifRefusal } from "../../images/iiif/request.ts";

export interface Served {
  mediaType: string;
  /** Changes when the content does. */
  version: string;
  /** The name to save it under. */
  name?: string;
  /** Of a stream. */
  bytes?: number;
  /** Does the work, so that a client whose copy is current costs none. */
  content(): Promise<Buffer | Readable>;
}

const WHOLE = { region: "full", size: "max", rotation: "0", quality: "default", format: "jpg" };

/** A queue of its own, so that cut-outs hold up neither a download nor a stored tile. */
const composing = turns(DECODERS);

const versionOf = (...parts: unknown[]) => hash("sha1", JSON.stringify(parts), "base64url");

function creditOf(item: View, address: string): Credit {
  const { statement, licence, holders = [] } = item.copyright ?? {};
  const names = (entries: { actor?: string }[]) => entries.flatMap(({ actor }) => nameIn(item)(actor) ?? []);
  const rights = [statement, ...names(holders).map((name) => `© ${name}`), licence].filter(Boolean).join("\n");
  return { title: item.title ?? undefined, creators: names(item.creators), rights, address };
}

export class Pictures {
  readonly #files: Catalogue["store"]["files"];
  readonly #reader: Pick<Reader<View>, "view" | "audience">;
  readonly #admission: Admission;
  readonly isPublic: boolean;

  constructor(catalogue: Catalogue, reader: Pick<Reader<View>, "view" | "audience">) {
    this.#files = catalogue.store.files;
    this.#reader = reader;
    this.#admission = new Admission(catalogue, reader);
    this.isPublic = reader.audience === "public";
  }

  async display(id: string, size: DisplaySize): Promise<Served | undefined> {
    const { view, sha256, limit } = (await this.#admission.to(id)) ?? {};
    if (!view?.picture || !sha256 || !limit) return undefined;
    const key = derivedKey(sha256, `${size}.jpg`);
    const found = await this.#files.stat(key);
    if (!found) return undefined;
    const stored = () => buffer(this.#files.open(key));
    return {
      mediaType: "image/jpeg",
      version: versionOf(sha256, found, limit),
      content: limit < displaySizes[size] ? () => composing(async () => reducedJpeg(await stored(), limit)) : stored,
    };
  }

  /** The info.json of the image service whose base URI is `address`. */
  async info(id: string, address: string) {
    const pyramid = await this.#pyramidOf(await this.#admission.to(id));
    return pyramid && imageInfo(address, pyramid);
  }

  /** Throws an IiifRefusal for parameters that are wrong. */
  async image(id: string, parameters: ImageParameters): Promise<Served | undefined> {
    const admitted = await this.#admission.to(id);
    const pyramid = await this.#pyramidOf(admitted);
    if (!admitted || !pyramid) return undefined;
    const request = parseImageRequest(parameters, pyramid);
    return {
      mediaType: request.format === "png" ? "image/png" : "image/jpeg",
      version: versionOf(admitted.sha256, pyramid.width, pyramid.height),
      content: async () => (await renderImage(pyramid, parameters, composing)).bytes,
    };
  }

  /** A JPEG whose only metadata is its credit. `addressOf` gives the public page of a record. */
  async download(id: string, addressOf: (record: string) => string): Promise<Served | undefined> {
    const admitted = await this.#admission.to(id);
    if (!admitted?.view.picture || (this.isPublic && !admitted.view.access.download)) return undefined;
    const { view, sha256, limit } = admitted;
    const item = await this.#reader.view(view.ancestors.at(-1)?.id ?? "");
    if (!item || !(await this.#files.stat(originalKey(sha256)))) return undefined;
    const credit = creditOf(item, addressOf(item.id));
    return {
      mediaType: "image/jpeg",
      version: versionOf(sha256, limit, credit),
      name: `${(view.code ?? item.code ?? id).replace(/\.[a-z]\w{1,3}$/i, "")}.jpg`,
      content: async () => withCredit(await downloadPixels(this.#files, sha256, limit), credit),
    };
  }

  /** The file as it came in, with or without a preview. Never for the public: it may hold a GPS position. */
  async original(id: string): Promise<Served | undefined> {
    const admitted = this.isPublic ? undefined : await this.#admission.to(id);
    const found = admitted && (await this.#files.stat(originalKey(admitted.sha256)));
    if (!admitted || !found) return undefined;
    const { mediaType = "application/octet-stream", name = id } = admitted.view.document.stored ?? {};
    const content = async () => this.#files.open(originalKey(admitted.sha256));
    return { mediaType, name, version: admitted.sha256, bytes: found.bytes, content };
  }

  /** An item's pictures in the sizes that their image services have. */
  async presented(item: View): Promise<Presented[]> {
    const limit = await this.#admission.limitOn(item);
    return item.physicalImages.flatMap(({ picture, code }) => {
      if (!picture) return [];
      const size = limitedSize(picture, limit);
      return [{ file: picture.file, code, size, largestReply: parseImageRequest(WHOLE, size).size }];
    });
  }

  async #pyramidOf(admitted: Admitted | undefined): Promise<Pyramid | undefined> {
    if (!admitted?.view.picture) return undefined;
    const key = derivedKey(admitted.sha256, TILES);
    admitted.pyramid ??= await openPyramid((offset, length) => this.#files.readRange(key, offset, length)).then(
      (pyramid) => pyramid.limitedTo(admitted.limit),
      orAbsent,
    );
    return admitted.pyramid;
  }
}

/** Behind the gate, and within the institute's limit on resolution. */
export const publicPictures = (catalogue: Catalogue) => new Pictures(catalogue, asPublic(catalogue));

/** No gate and no limit, and originals too. */
export const staffPictures = (catalogue: Catalogue) => new Pictures(catalogue, asStaff(catalogue));
