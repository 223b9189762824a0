// Serves images to one audience, with their adjustments. Every method returns undefined for a file that the audience may not see.
import { hash } from "node:crypto";
import type { Readable } from "node:stream";
import { creditOf } from "../../formats/common/credit.ts";
import type { CanvasImage } from "../../formats/iiif/manifest.ts";
import { longSideOf, resizeJpeg } from "../../images/display.ts";
import { withCredit } from "../../images/download.ts";
import { imageInfo } from "../../images/iiif/info.ts";
import { renderImage } from "../../images/iiif/render.ts";
import { type ImageParameters, parseImageRequest } from "../../images/iiif/request.ts";
import { limitedSize } from "../../images/levels.ts";
import type { Pyramid } from "../../images/pyramid.ts";
import type { View } from "../../model/gate/view.ts";
import { type DisplaySize, displaySizes, type ScreenSize } from "../../model/picture-sizes.ts";
import { ignoreNotFound, originalKey } from "../../store/files.ts";
import type { Catalogue } from "../catalogue.ts";
import { DECODER_COUNT, limitConcurrency } from "../concurrency.ts";
import { RedactingReader } from "../export/redacting-reader.ts";
import { publicReader, type Reader, staffReader } from "../records/read/reader.ts";
import { openShownPyramid, pictureChecksum, tilesKey } from "./adjusted-images.ts";
import { displayImage, displayKey } from "./display-images.ts";
import { downloadPixels } from "./downloads.ts";
import { type AccessibleImage, ImageAccess } from "./image-access.ts";

export { infoMediaType } from "../../images/iiif/info.ts";
export { IiifRefusal } from "../../images/iiif/request.ts";

export interface ImageResponse {
  mediaType: string;
  /** Changes when the content does. */
  version: string;
  /** The name to save it under. */
  name?: string;
  /** The length, where the content is a stream. */
  bytes?: number;
  /** Lazy, so that nothing is rendered for a client whose cached copy is current. */
  content(): Promise<Buffer | Readable>;
}

export interface DownloadOptions {
  /** In pixels. Default: the largest that the audience gets. */
  longSide?: number;
  /** In place of the credit line that is made from the record. */
  creditLine?: string;
}

const FULL_IMAGE = { region: "full", size: "max", rotation: "0", quality: "default", format: "jpg" };

/** Rendering has its own queue, so that it delays neither downloads nor stored tiles. */
const limitRendering = limitConcurrency(DECODER_COUNT);

const versionOf = (...parts: unknown[]) => hash("sha1", JSON.stringify(parts), "base64url");

export class ImageService {
  readonly #files: Catalogue["store"]["files"];
  /** A download is passed on, so even a staff member's is credited without staff-only values. */
  readonly #creditReader: Pick<Reader<View>, "view">;
  readonly #access: ImageAccess;
  readonly isPublic: boolean;

  constructor(catalogue: Catalogue, reader: Pick<Reader<View>, "view" | "audience">) {
    this.#files = catalogue.store.files;
    this.#access = new ImageAccess(catalogue, reader);
    this.isPublic = reader.audience === "public";
    this.#creditReader = this.isPublic ? reader : new RedactingReader(catalogue);
  }

  /** A JPEG by its name, or a WebP by its long side. */
  async display(id: string, size: DisplaySize | ScreenSize): Promise<ImageResponse | undefined> {
    const accessible = await this.#access.lookUp(id);
    if (!accessible?.view.picture) return undefined;
    const { limit } = accessible;
    const isWebp = typeof size === "number";
    const variant = isWebp ? Math.min(size, limit) : size;
    const found =
      (await this.#files.stat(tilesKey(accessible))) ?? (await this.#files.stat(displayKey(accessible, variant)));
    if (!found) return undefined;
    const whole = () => displayImage(this.#files, accessible, variant);
    const reduced = () => limitRendering(async () => resizeJpeg(await whole(), limit));
    return {
      mediaType: isWebp ? "image/webp" : "image/jpeg",
      version: versionOf(pictureChecksum(accessible), found, limit),
      content: limit < longSideOf(variant) ? reduced : whole,
    };
  }

  /** The info.json of the image service whose base URI is `address`. */
  async info(id: string, address: string) {
    const pyramid = await this.#pyramidOf(await this.#access.lookUp(id));
    return pyramid && imageInfo(address, pyramid);
  }

  /** Throws an IiifRefusal for parameters that are wrong. */
  async image(id: string, parameters: ImageParameters): Promise<ImageResponse | undefined> {
    const accessible = await this.#access.lookUp(id);
    const pyramid = await this.#pyramidOf(accessible);
    if (!accessible || !pyramid) return undefined;
    const request = parseImageRequest(parameters, pyramid);
    return {
      mediaType: request.format === "png" ? "image/png" : "image/jpeg",
      version: versionOf(pictureChecksum(accessible), pyramid.width, pyramid.height),
      content: async () => (await renderImage(pyramid, parameters, limitRendering)).bytes,
    };
  }

  /** A JPEG whose only metadata is its credit. `addressOf` gives the public page of a record. */
  async download(
    id: string,
    addressOf: (record: string) => string,
    { longSide = Number.POSITIVE_INFINITY, creditLine }: DownloadOptions = {},
  ): Promise<ImageResponse | undefined> {
    const accessible = await this.#access.lookUp(id);
    if (!accessible?.view.picture || (this.isPublic && !accessible.view.access.download)) return undefined;
    const { view, sha256 } = accessible;
    const limit = Math.min(accessible.limit, longSide);
    const item = await this.#creditReader.view(view.ancestors.at(-1)?.id ?? "");
    if (!item || !(await this.#files.stat(originalKey(sha256)))) return undefined;
    const credit = creditOf(item, addressOf(item.id), creditLine);
    const pixels = async () =>
      (await this.#reducedPreview(id, longSide)) ?? downloadPixels(this.#files, { ...accessible, limit });
    return {
      mediaType: "image/jpeg",
      version: versionOf(pictureChecksum(accessible), limit, credit),
      name: `${(view.code ?? item.code ?? view.id).replace(/\.[a-z]\w{1,3}$/i, "")}.jpg`,
      content: async () => withCredit(await pixels(), credit),
    };
  }

  /** The file as it came in, with or without a preview. Never for the public: it has no crop, and may hold a GPS position. */
  async original(id: string): Promise<ImageResponse | undefined> {
    const accessible = this.isPublic ? undefined : await this.#access.lookUp(id);
    const found = accessible && (await this.#files.stat(originalKey(accessible.sha256)));
    if (!accessible || !found) return undefined;
    const { mediaType = "application/octet-stream", name = id } = accessible.view.document.stored ?? {};
    const content = async () => this.#files.open(originalKey(accessible.sha256));
    return { mediaType, name, version: accessible.sha256, bytes: found.bytes, content };
  }

  /** An item's pictures in the sizes that their image services have. */
  async manifestImages(item: View): Promise<CanvasImage[]> {
    const limit = await this.#access.maxPixelsFor(item);
    return item.physicalImages.flatMap(({ picture, code }) => {
      if (!picture) return [];
      const size = limitedSize(picture, limit);
      return [{ file: picture.file, code, size, maxSize: parseImageRequest(FULL_IMAGE, size).size }];
    });
  }

  /** A small download is made from the preview, which spares decoding the original. */
  async #reducedPreview(id: string, longSide: number): Promise<Buffer | undefined> {
    const preview = longSide <= displaySizes.preview ? await this.display(id, "preview") : undefined;
    const content = await preview?.content();
    if (!Buffer.isBuffer(content)) return undefined;
    return longSide === displaySizes.preview ? content : limitRendering(() => resizeJpeg(content, longSide));
  }

  async #pyramidOf(accessible: AccessibleImage | undefined): Promise<Pyramid | undefined> {
    if (!accessible?.view.picture) return undefined;
    accessible.pyramid ??= await openShownPyramid(this.#files, accessible).then(
      (pyramid) => pyramid.limitedTo(accessible.limit),
      ignoreNotFound,
    );
    return accessible.pyramid;
  }
}

/** Serves only public images, within the institute's limit on resolution. */
export const publicImageService = (catalogue: Catalogue) => new ImageService(catalogue, publicReader(catalogue));

/** Serves every image at full resolution, and originals too. The caller checks permissions. */
export const staffImageService = (catalogue: Catalogue) => new ImageService(catalogue, staffReader(catalogue));
