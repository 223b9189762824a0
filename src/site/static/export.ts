// The whole public site as plain files.

import type { Writable } from "node:stream";
import type { Catalogue } from "../../catalogue/catalogue.ts";
import type { ExportResult } from "../../catalogue/export/output.ts";
import type { ExportOptions } from "../../catalogue/export/selection.ts";
import { writeSiteFolder } from "../../catalogue/export/site/folder.ts";
import { publicMerges } from "../../catalogue/export/site/merges.ts";
import type { BuiltSite, SiteOptions, SiteReport } from "../../catalogue/export/site/site-file.ts";
import { createAddressResolver } from "../../catalogue/records/read/addresses.ts";
import { type PublicReader, publicReader } from "../../catalogue/records/read/reader.ts";
import { publicImageService } from "../../catalogue/scans/image-service.ts";
import { parseBaseUrl } from "../../formats/site-urls.ts";
import { languageSetForCode, languagesIn } from "../../model/search/languages.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { loadSiteIdentity } from "../site-identity.ts";
import { type Language, languageOf, languages } from "../words/languages.ts";
import { CodePages } from "./code-pages.ts";
import { emailAddressIn } from "./mailto.ts";
import type { StaticSite } from "./settings.ts";
import { SiteBuilder } from "./site-builder.ts";

/** Each language repeats every page, so the default is one: that of the descriptions, or else English. */
function chooseLanguages(asked: SiteOptions["languages"] = [], described = ""): Language[] {
  const usual = languageOf(languagesIn(languageSetForCode(described))[0] ?? null) ?? "en";
  const codes = [asked].flat().flatMap((text) => text.split(/[\s,]+/).filter(Boolean));
  const chosen = codes.flatMap((code) => {
    if (code === "all") return [usual, ...languages];
    const language = languageOf(code);
    if (!language) throw new Refusal(problem("site-language-unknown", { language: code, languages: [...languages] }));
    return [language];
  });
  return chosen.length > 0 ? [...new Set(chosen)] : [usual];
}

async function loadOwnerEmails(reader: PublicReader): Promise<StaticSite["ownerEmails"]> {
  const emails: StaticSite["ownerEmails"] = {};
  for await (const view of reader.all({ kinds: ["institute"] }))
    if (view.kind === "institute") emails[view.id] = emailAddressIn(view.document.email);
  return emails;
}

/** Checks the options. Nothing is rendered until the files are asked for. */
export async function buildSite(catalogue: Catalogue, options: SiteOptions): Promise<BuiltSite> {
  const reader = publicReader(catalogue);
  const identity = await loadSiteIdentity(reader);
  const { institute } = identity;
  const site: StaticSite = {
    languages: chooseLanguages(options.languages, institute?.document.descriptionLanguage),
    baseUrl: options.baseUrl ? parseBaseUrl(options.baseUrl).href.replace(/[/?#]+$/, "") : undefined,
    email: emailAddressIn(institute?.document.email),
    ownerEmails: await loadOwnerEmails(reader),
    contactPath: institute ? `/records/${institute.id}` : "/",
  };
  const pictures = publicImageService(catalogue);
  const merges = publicMerges(catalogue);
  const codes = new CodePages(createAddressResolver(catalogue));
  const builder = new SiteBuilder(site, { reader, ...identity }, pictures, merges, codes, options.onProgress);
  if (!institute) builder.warnings.push(problem("site-empty"));
  else if (!site.email) builder.warnings.push(problem("site-without-email"));
  if (!site.baseUrl) builder.warnings.push(problem("site-without-address"));
  return builder;
}

export async function exportSite(
  catalogue: Catalogue,
  out: string | Writable,
  options: ExportOptions & SiteOptions,
): Promise<ExportResult & { site: SiteReport }> {
  if (typeof out !== "string") throw new Refusal(problem("site-needs-folder"));
  if (options.ids || options.query) throw new Refusal(problem("site-is-whole"));
  const built = await buildSite(catalogue, options);
  const site = await writeSiteFolder(catalogue, out, built);
  return { records: built.records, site };
}
