// Yields every file of a static site: each public record's page, and then all that those pages link to.

import { yieldToEventLoop } from "../../catalogue/concurrency.ts";
import type { PublicMerge } from "../../catalogue/export/site/merges.ts";
import type { BuiltSite, SiteFile } from "../../catalogue/export/site/site-file.ts";
import type { Progress } from "../../catalogue/progress.ts";
import type { ImageService } from "../../catalogue/scans/image-service.ts";
import { citationOf } from "../../formats/citation/citation.ts";
import { authorityKinds, describedKinds, isDescribedKind } from "../../model/elements/kinds.ts";
import type { PublicView } from "../../model/gate/view.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import type { Query } from "../../search/resolve-query.ts";
import { errorPage } from "../pages/error.tsx";
import { firstHits } from "../paging.ts";
import { headingOf, referenceCodeOf } from "../parts/labels.ts";
import { citationFiles } from "../record/citation-files.ts";
import { renderPage } from "../render-page.tsx";
import { sitemap } from "../sitemap.ts";
import type { Language } from "../words/languages.ts";
import { loadAssetFiles } from "./asset-files.ts";
import type { CodePages } from "./code-pages.ts";
import { type SiteContext, staticPageContext } from "./context.ts";
import { createStaticUrls, type LinkTarget, type StaticPage } from "./links.ts";
import { redirectPage, staticPageFor } from "./pages.tsx";
import {
  browserPaths,
  listingPaths,
  type PageAddress,
  pageFileOf,
  recordDataFile,
  recordIdOf,
  rootFrom,
} from "./paths.ts";
import { manifestFiles, type PictureTarget, pathOfPicture, pictureFiles } from "./picture-files.ts";
import { SearchFiles } from "./search-files.ts";
import { languageFolder, type StaticSite } from "./settings.ts";

const RECORDS_WITH_PAGES: Query = { kinds: ["institute", ...describedKinds, ...authorityKinds, "story"] };
const ADDRESSES_PER_SITEMAP = 10_000;
const HOME: PageAddress = { path: "/", parameters: [] };

export class SiteBuilder implements BuiltSite {
  records = 0;
  readonly warnings: Problem[] = [];
  /** By their files. A Map also iterates over what is added meanwhile. */
  private readonly linkedPages = new Map<string, PageAddress>();
  private readonly linkedPictures = new Map<string, PictureTarget>();
  private readonly renderedPages = new Set<string>();
  private readonly recordIds: string[] = [];
  private browserScript = "";

  constructor(
    private readonly site: StaticSite,
    private readonly shared: SiteContext,
    private readonly pictures: ImageService,
    private readonly merges: AsyncIterable<PublicMerge>,
    private readonly codes: CodePages,
    private readonly onProgress?: Progress,
  ) {}

  async *files(): AsyncGenerator<SiteFile> {
    const assets = await loadAssetFiles();
    this.browserScript = assets.browserScript;
    yield* assets.files;
    const logo = this.shared.institute?.document.logoImage;
    if (logo) yield { path: "logo.png", content: Buffer.from(logo, "base64") };
    for (const path of [...listingPaths, ...browserPaths])
      this.onLink({ type: "page", address: { path, parameters: [] } });
    yield* this.allRecordFiles();
    yield* this.codeFiles();
    yield* this.mergedRecordFiles();
    yield* this.filesNeedingAddress();
    yield* this.linkedPageFiles();
    yield* this.linkedPictureFiles();
  }

  private readonly onLink = (target: LinkTarget): void => {
    if (target.type === "page") this.linkedPages.set(pageFileOf(target.address), target.address);
    else this.linkedPictures.set(pathOfPicture(target), target);
  };

  /** Default: the home page's, in the first language. */
  private contextFor(root: string, page: Partial<StaticPage> = {}) {
    const { site, onLink } = this;
    const language: Language = site.languages[0] ?? "en";
    return staticPageContext(this.shared, { site, language, address: HOME, views: [], root, onLink, ...page });
  }

  private async *allRecordFiles(): AsyncGenerator<SiteFile> {
    const { reader } = this.shared;
    const { total } = await firstHits(reader, RECORDS_WITH_PAGES, 0);
    const search = new SearchFiles(this.site.languages);
    for await (const view of reader.all(RECORDS_WITH_PAGES)) {
      search.add(view);
      this.codes.add(view);
      this.recordIds.push(view.id);
      yield* this.recordFiles(view);
      if (isDescribedKind(view.kind)) this.records++;
      this.onProgress?.({ stage: "Pages", done: this.recordIds.length, total });
    }
    yield* search.files();
  }

  private async *recordFiles(view: PublicView): AsyncGenerator<SiteFile> {
    yield* this.pageFiles({ path: `/records/${view.id}`, parameters: [] }, view);
    yield { path: recordDataFile(view.id), content: JSON.stringify(view) };
    const logo = view.kind === "institute" && view.document.logoImage;
    if (logo) yield { path: `records/${view.id}/logo.png`, content: Buffer.from(logo, "base64") };
    if (!isDescribedKind(view.kind)) return;
    const context = this.contextFor(".");
    const citation = citationOf(
      view,
      { title: headingOf(view, context), code: referenceCodeOf(view) },
      context.absolute,
    );
    for (const { file, write } of citationFiles) yield { path: `records/${view.id}/${file}`, content: write(citation) };
    if (view.kind !== "item") return;
    if (this.site.baseUrl) yield* await manifestFiles(this.pictures, view, context.absolute);
  }

  private async *pageFiles(address: PageAddress, view: PublicView | undefined): AsyncGenerator<SiteFile> {
    this.renderedPages.add(pageFileOf(address));
    for (const language of this.site.languages) {
      const path = languageFolder(this.site, language) + pageFileOf(address);
      const context = this.contextFor(rootFrom(path), { language, address, views: view ? [view] : [] });
      const page = await staticPageFor(context, view, this.browserScript);
      if (page) yield { path, content: renderPage(context, page) };
      await yieldToEventLoop();
    }
  }

  private async *linkedPageFiles(): AsyncGenerator<SiteFile> {
    const { reader } = this.shared;
    for (const [file, address] of this.linkedPages) {
      if (this.renderedPages.has(file)) continue;
      const id = recordIdOf(address.path);
      const view = id ? await reader.view(id) : undefined;
      yield* this.pageFiles(address, view);
      this.onProgress?.({ stage: "Lists", done: this.renderedPages.size, total: this.linkedPages.size });
    }
  }

  private async *codeFiles(): AsyncGenerator<SiteFile> {
    for await (const { file, code, id } of this.codes.all()) {
      const context = this.contextFor(rootFrom(file));
      const to = id ? context.links.record(id) : context.links.search([["q", code]]);
      yield { path: file, content: renderPage(context, redirectPage(context, to)) };
    }
  }

  /** A merged record's address leads on, and a list that holds it gets its successor. */
  private async *mergedRecordFiles(): AsyncGenerator<SiteFile> {
    for await (const { formerId, successor } of this.merges) {
      yield { path: recordDataFile(formerId), content: JSON.stringify(successor) };
      for (const language of this.site.languages) {
        const path = languageFolder(this.site, language) + pageFileOf({ path: `/records/${formerId}`, parameters: [] });
        const context = this.contextFor(rootFrom(path), { language });
        yield { path, content: renderPage(context, redirectPage(context, context.links.record(successor.id))) };
      }
    }
  }

  private *filesNeedingAddress(): Generator<SiteFile> {
    const { baseUrl } = this.site;
    if (!baseUrl) return;
    // A host sends this page for an address at any depth, so its links start from the host's top.
    const context = this.contextFor(new URL(baseUrl).pathname.replace(/\/$/, ""), {
      address: { path: "/404", parameters: [] },
    });
    yield { path: "404.html", content: renderPage(context, errorPage(context, "notFound")) };
    const parts: string[] = [];
    for (let start = 0; start < this.recordIds.length; start += ADDRESSES_PER_SITEMAP) {
      const path = `sitemap-${parts.length + 1}.xml`;
      const ids = this.recordIds.slice(start, start + ADDRESSES_PER_SITEMAP);
      parts.push(`${baseUrl}/${path}`);
      yield { path, content: sitemap("urlset", ids.map(context.absolute.record)) };
    }
    if (parts.length > 0) yield { path: "sitemap.xml", content: sitemap("sitemapindex", parts) };
  }

  private async *linkedPictureFiles(): AsyncGenerator<SiteFile> {
    const absolute = createStaticUrls(this.site.baseUrl);
    const missing: string[] = [];
    let done = 0;
    for (const [path, target] of this.linkedPictures) {
      let isFound = false;
      for await (const file of pictureFiles(this.pictures, target, absolute)) {
        isFound = true;
        yield file;
      }
      if (!isFound) missing.push(path);
      this.onProgress?.({ stage: "Pictures", done: ++done, total: this.linkedPictures.size });
      await yieldToEventLoop();
    }
    const [first] = missing;
    if (first) this.warnings.push(problem("site-pictures-missing", { count: missing.length, first }));
  }
}
