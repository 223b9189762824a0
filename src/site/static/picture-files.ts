// The pictures of a static site. All come from the public's image service, with its limit on size and its crops.
import type { SiteFile } from "../../catalogue/export/site/site-file.ts";
import type { ImageResponse, ImageService } from "../../catalogue/scans/image-service.ts";
import { manifestOf } from "../../formats/iiif/manifest.ts";
import { createSiteUrls, type SiteUrls } from "../../formats/site-urls.ts";
import type { View } from "../../model/gate/view.ts";
import { createPageLinks } from "../links.ts";
import type { LinkTarget } from "./links.ts";
import { detailFile, manifestFile } from "./paths.ts";

export type PictureTarget = Exclude<LinkTarget, { type: "page" }>;
type ImageInfo = NonNullable<Awaited<ReturnType<ImageService["info"]>>>;

const serverUrls = createSiteUrls("");

/** For an image service, its folder. */
export function pathOfPicture(target: PictureTarget): string {
  if (target.type === "detail") return detailFile(target.picture.file, target.region);
  if (target.type === "service") return serverUrls.imageService(target.image).slice(1);
  if (target.type === "screen") return serverUrls.screenImage(target.image, target.longSide).slice(1);
  if (target.type === "download") return serverUrls.download(target.image).slice(1);
  return serverUrls.image(target.image, target.type).slice(1);
}

/** The whole picture and each tile, in the canonical spelling of the IIIF Image API, which is all that level 0 answers. */
function requestsOf({ width, height, tiles }: ImageInfo): Set<string> {
  const requests = new Set(["full/max"]);
  for (const { width: side, scaleFactors } of tiles) {
    for (const factor of scaleFactors) {
      const step = side * factor;
      for (let top = 0; top < height; top += step) {
        for (let left = 0; left < width; left += step) {
          const sides = [Math.min(step, width - left), Math.min(step, height - top)];
          const isWhole = step >= width && step >= height;
          const region = isWhole ? "full" : [left, top, ...sides].join();
          const size = isWhole && factor === 1 ? "max" : sides.map((pixels) => Math.ceil(pixels / factor)).join();
          requests.add(`${region}/${size}`);
        }
      }
    }
  }
  return requests;
}

function render(pictures: ImageService, image: string, request: string) {
  const [region = "", size = ""] = request.split("/");
  return pictures.image(image, { region, size, rotation: "0", quality: "default", format: "jpg" });
}

const toFiles = (path: string, response: ImageResponse | undefined): SiteFile[] =>
  response ? [{ path, version: response.version, render: response.content }] : [];

async function* serviceFiles(pictures: ImageService, image: string, folder: string, { base }: SiteUrls) {
  const info = await pictures.info(image, `${base}/${folder}`);
  if (!info) return;
  const { sizes: _sizes, extraQualities: _qualities, extraFeatures: _features, ...offered } = info;
  yield { path: `${folder}/info.json`, content: JSON.stringify({ ...offered, profile: "level0" }) };
  for (const request of requestsOf(info))
    yield* toFiles(`${folder}/${request}/0/default.jpg`, await render(pictures, image, request));
}

/** None if the stored file is missing. */
export async function* pictureFiles(
  pictures: ImageService,
  target: PictureTarget,
  absolute: SiteUrls,
): AsyncGenerator<SiteFile> {
  const path = pathOfPicture(target);
  if (target.type === "service") yield* serviceFiles(pictures, target.image, path, absolute);
  else if (target.type === "download") yield* toFiles(path, await pictures.download(target.image, absolute.record));
  else if (target.type === "screen") yield* toFiles(path, await pictures.display(target.image, target.longSide));
  else if (target.type === "detail") {
    const address = createPageLinks(serverUrls).detail(target.picture, target.region);
    const request = address.split("/").slice(-4, -2).join("/");
    yield* toFiles(path, await render(pictures, target.picture.file, request));
  } else yield* toFiles(path, await pictures.display(target.image, target.type));
}

/** Without what only a server has: IIIF collections, OAI-PMH, and pictures of any size. */
function forLevel0(key: string, value: unknown): unknown {
  if (key === "partOf" || key === "seeAlso") return undefined;
  return key === "profile" && value === "level2" ? "level0" : value;
}

export async function manifestFiles(
  pictures: ImageService,
  item: View<"item">,
  absolute: SiteUrls,
): Promise<SiteFile[]> {
  const manifest = item.picture && manifestOf(item, await pictures.manifestImages(item), absolute);
  return manifest ? [{ path: manifestFile(item.id), content: JSON.stringify(manifest, forLevel0) }] : [];
}
