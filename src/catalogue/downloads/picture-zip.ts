// Pictures as one ZIP, with their credits. One picture is in memory at a time, however many there are.
import type { Readable } from "node:stream";
import { creditOf } from "../../formats/common/credit.ts";
import type { Credit } from "../../images/xmp.ts";
import type { View } from "../../model/gate/view.ts";
import { longSides, type PictureSize } from "../../model/picture-sizes.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Audience } from "../../search/projection.ts";
import { isFileNotFound } from "../../store/files.ts";
import type { Catalogue } from "../catalogue.ts";
import { RedactingReader } from "../export/redacting-reader.ts";
import { viewsWithIds } from "../export/selection.ts";
import { logError } from "../log.ts";
import { publicReader, staffReader } from "../records/read/reader.ts";
import { type ImageResponse, publicImageService, staffImageService } from "../scans/image-service.ts";
import { createFileNamer } from "./file-names.ts";
import { sidecarOf } from "./sidecar.ts";
import { type ZipEntry, zipStream } from "./zip-stream.ts";

export interface PictureSelection {
  /** Items, each of which stands for all its scans, or digital files. */
  ids: readonly string[];
  /**
   * The public gets only what the gate lets it download, within the institute's limit on size, and no originals. For
   * staff there is no gate, so the caller checks permissions. Neither gets staff-only values.
   */
  audience: Audience;
  size: PictureSize;
}

export interface PictureZipOptions extends PictureSelection {
  /** The public page of a record. */
  addressOf(record: string): string;
  /** For every picture, in place of the line that is made from its record. */
  creditLine?: string;
  /** The sentences of the credits file. Default: English. */
  words?: CreditsWords;
  /** Asked just before each file is read, for a caller whose permission can end during a long download. */
  isStillAllowed?(file: string): Promise<boolean>;
}

export interface CreditsWords {
  rightsUnknown: string;
  notIncluded: string;
}

export interface SelectedFile {
  file: string;
  item: string;
}

const CREDITS = "credits";
const english: CreditsWords = {
  rightsUnknown: "No rights are recorded. Ask the institute before you use this picture.",
  notIncluded: "Not included: its file could not be read.",
};

/** The digital files that a ZIP would hold, in order and once each. */
export async function filesToZip(
  catalogue: Catalogue,
  { ids, audience, size }: PictureSelection,
): Promise<SelectedFile[]> {
  function isOffered(file: View): boolean {
    if (file.kind !== "digital-file") return false;
    if (audience === "public") return size !== "original" && file.picture !== null && file.access.download;
    return size === "original" ? file.document.stored?.sha256 !== undefined : file.picture !== null;
  }
  const reader = audience === "public" ? publicReader(catalogue) : staffReader(catalogue);
  const files = new Map<string, SelectedFile>();
  for await (const view of viewsWithIds(reader, ids)) {
    for (const file of [view, ...view.physicalImages].filter(isOffered)) {
      const item = file.ancestors.at(-1)?.id ?? "";
      // The pages of a TIFF or PDF are several digital files, but one original.
      const checksum = size === "original" && file.kind === "digital-file" && file.document.stored?.sha256;
      files.set(`${item} ${checksum || file.id}`, { file: file.id, item });
    }
  }
  return [...files.values()];
}

/** A missing or damaged file does not spoil the rest. */
async function contentOf(image: ImageResponse | undefined): Promise<Buffer | Readable | undefined> {
  try {
    return await image?.content();
  } catch (error) {
    if (!(error instanceof Refusal || isFileNotFound(error))) throw error;
    logError(error);
    return undefined;
  }
}

function creditsParagraph(
  heading: string,
  { title, creditLine, rights, address }: Credit,
  words: CreditsWords,
): string {
  const lines = [title, creditLine, rights || words.rightsUnknown, address].flatMap(
    (text) => text?.split(/[\r\n]+/) ?? [],
  );
  return [heading, ...lines.filter(Boolean).map((line) => `  ${line}`), ""].join("\r\n");
}

async function* zipEntries(catalogue: Catalogue, options: PictureZipOptions): AsyncGenerator<ZipEntry> {
  const { audience, size, addressOf, creditLine, words = english } = options;
  const images = audience === "public" ? publicImageService(catalogue) : staffImageService(catalogue);
  const reader = audience === "public" ? publicReader(catalogue) : new RedactingReader(catalogue);
  const imageOf = (file: string) =>
    size === "original"
      ? images.original(file)
      : images.download(file, addressOf, { longSide: longSides[size], creditLine });
  const nameFile = createFileNamer([CREDITS]);
  const paragraphs: string[] = [];

  for (const { file, item: itemId } of await filesToZip(catalogue, options)) {
    // Read only now, so that what is withdrawn during a long download drops out.
    const item = await reader.view(itemId);
    if (item?.kind !== "item" || (await options.isStillAllowed?.(file)) === false) continue;
    const credit = creditOf(item, addressOf(item.id), creditLine);
    const image = await imageOf(file);
    const content = await contentOf(image);
    if (!content) {
      paragraphs.push(creditsParagraph(words.notIncluded, credit, words));
      continue;
    }
    const { stem, name } = nameFile(image?.name ?? file);
    paragraphs.push(creditsParagraph(name, credit, words));
    yield { name, content, compress: false };
    if (size === "original") yield { name: `${stem}.xmp`, content: sidecarOf(item, credit) };
  }
  // Older editors on Windows need the byte-order mark to read UTF-8.
  yield { name: `${CREDITS}.txt`, content: Buffer.from(`\uFEFF${paragraphs.join("\r\n")}`) };
}

/** Destroy the stream to stop the work. The caller limits the number of pictures: see `filesToZip`. */
export const pictureZip = (catalogue: Catalogue, options: PictureZipOptions): Readable =>
  zipStream(zipEntries(catalogue, options));
