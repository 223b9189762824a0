// The links of a static page. They are relative, so that the site works in any folder of any host.
import { createSiteUrls, type SiteUrls } from "../../formats/site-urls.ts";
import type { Rectangle } from "../../model/adjustments/geometry.ts";
import { imageIdOf, parseImageId, WHOLE_OBJECT } from "../../model/adjustments/renditions.ts";
import { answeringInstituteOf, type Picture, type View } from "../../model/gate/view.ts";
import type { ScreenSize } from "../../model/picture-sizes.ts";
import { FILTER_PREFIX, type PageLinks, type QueryParameter } from "../links.ts";
import { parseListIds } from "../list/ids.ts";
import { type Language, messagesByLanguage } from "../words/languages.ts";
import { requestWords } from "../words/requests.ts";
import { mailtoAbout } from "./mailto.ts";
import {
  ACKNOWLEDGED,
  detailFile,
  folderOf,
  isBrowserPath,
  listingPaths,
  manifestFile,
  type PageAddress,
  recordIdOf,
  selectingParameters,
  variantNameOf,
} from "./paths.ts";
import { languageFolder, type StaticSite } from "./settings.ts";

/** A file that a link leads to. An export writes what its pages link to, and so has no dead links and no strays. */
export type LinkTarget =
  | { type: "page"; address: PageAddress }
  | { type: "thumbnail" | "preview" | "download" | "service"; image: string }
  | { type: "screen"; image: string; longSide: ScreenSize }
  | { type: "detail"; picture: Picture; region: Rectangle };

export interface StaticPage {
  site: StaticSite;
  language: Language;
  address: PageAddress;
  /** The site's top folder as seen from the page, without a final slash. */
  root: string;
  /** The records that the page is about. */
  views: View[];
  onLink?(target: LinkTarget): void;
}

/** A picture's version only defeats caches, and would give the same picture a second set of files. */
function withoutVersion(image: string): string {
  const { file, rendition } = parseImageId(image);
  return imageIdOf(file, rendition === WHOLE_OBJECT ? rendition : undefined);
}

/** Without a base, a record has no address. */
export function createStaticUrls(base: string | undefined, onLink?: StaticPage["onLink"]): SiteUrls {
  const urls = createSiteUrls(base ?? "");
  function linked(type: "thumbnail" | "preview" | "download" | "service", versioned: string): string {
    const image = withoutVersion(versioned);
    onLink?.({ type, image });
    return image;
  }
  return {
    ...urls,
    record: (id) => (base ? `${urls.record(id)}/` : ""),
    image: (image, size) => urls.image(linked(size, image), size),
    screenImage(versioned, longSide) {
      const image = withoutVersion(versioned);
      onLink?.({ type: "screen", image, longSide });
      return urls.screenImage(image, longSide);
    },
    download: (image) => urls.download(linked("download", image)),
    imageService: (image) => urls.imageService(linked("service", image)),
    manifest: (id) => `${urls.base}/${manifestFile(id)}`,
  };
}

/** Of a link from a record's page to another page of the same record. */
function parametersWithinRecord({ address, views: [view] }: StaticPage, wanted: QueryParameter[]): QueryParameter[] {
  const current = new Map(address.parameters);
  // A page for each pair of an item page and a grouping page would be too many, so turning one resets the other.
  const pagesBoth = ["page", "parts"].every((name) => wanted.some(([each]) => each === name));
  const isNeedless = ([name, value]: QueryParameter) =>
    name === "image" ? value === view?.picture?.file : pagesBoth && current.get(name) === value;
  return [[ACKNOWLEDGED, current.get(ACKNOWLEDGED) ?? ""], ...wanted.filter((parameter) => !isNeedless(parameter))];
}

function recipientFor({ email, ownerEmails }: StaticSite, views: View[]): string | undefined {
  const [owner, ...others] = new Set(views.map(answeringInstituteOf));
  return owner && others.length === 0 ? (ownerEmails[owner] ?? email) : email;
}

export function createStaticLinks(page: StaticPage, absolute: SiteUrls): PageLinks {
  const { site, root, onLink } = page;
  const { image, screenImage, imageService, download } = createStaticUrls(root, onLink);

  function inLanguage(language: Language, written: string, wanted: QueryParameter[] = []): string {
    // A story's text can link to any path.
    const path = written.replace(/(?<=.)\/+$/, "");
    const folder = `${root}/${languageFolder(site, language)}${folderOf(path)}`;
    if (isBrowserPath(path)) return wanted.length > 0 ? `${folder}?${new URLSearchParams(wanted)}` : folder;
    const isRecord = recordIdOf(path) !== undefined;
    if (!isRecord && !listingPaths.includes(path)) return root + written;
    const isThisRecord = isRecord && path === page.address.path;
    const parameters = selectingParameters(isThisRecord ? parametersWithinRecord(page, wanted) : wanted);
    onLink?.({ type: "page", address: { path, parameters } });
    return folder + (variantNameOf(parameters) ?? "");
  }
  const to = (path: string, parameters?: QueryParameter[]) => inLanguage(page.language, path, parameters);

  function mailAbout(topic: string, ids: string[]): string {
    const views = page.views.filter(({ id }) => ids.includes(id));
    const email = recipientFor(site, views);
    return email ? mailtoAbout(email, topic, views, absolute.record) : to(site.contactPath);
  }
  const requestMail = (parameters: QueryParameter[] = []) =>
    mailAbout(requestWords[page.language].title, parseListIds(new Map(parameters).get("ids")));

  return {
    languageParameters: [],
    base: root,
    searchForm: to("/search"),
    home: to("/"),
    page: (path, parameters) => (path === "/request" ? requestMail(parameters) : to(path, parameters)),
    collections: (parameters) => to("/collections", parameters),
    search: (parameters) => to("/search", parameters),
    filtered: (facet, value, parameters = []) => to("/search", [[FILTER_PREFIX + facet, value], ...parameters]),
    record: (id, parameters) => to(`/records/${id}`, parameters),
    compare: (ids) =>
      to(
        "/compare",
        ids.map((id) => ["id", id]),
      ),
    suggest: (id) => mailAbout(messagesByLanguage[page.language].suggest.title, [id]),
    acknowledge: (id) => to(`/records/${id}`, [[ACKNOWLEDGED, "yes"]]),
    inLanguage,
    image,
    screenImage,
    imageService,
    download,
    detail(picture, region) {
      onLink?.({ type: "detail", picture, region });
      return `${root}/${detailFile(picture.file, region)}`;
    },
    asset: (name) => `${root}/assets/${name}`,
  };
}
