// A IIIF resource as a row: a column for each metadata label, and one for each property of the standard.

import { isWebAddress } from "../../model/elements/declare.ts";
import { primaryLanguage } from "../../model/parallel-texts.ts";
import { asList, type JsonValue, objectsIn } from "../json/value.ts";
import { languageHeader } from "../table/language-columns.ts";
import type { TableOptions } from "../table/read/table.ts";
import type { IiifResource } from "./read.ts";
import { canvasesOf, idOf, linksIn, textsByLanguage } from "./read-values.ts";

export type Cells = Map<string, string[]>;

/** The columns whose meaning the standard settles. */
export const IIIF_TARGETS = {
  "IIIF label": "title",
  "IIIF further titles": "other title",
  "IIIF label as a code": "reference code",
  "IIIF label beside the title": "keep",
  "IIIF summary": "description",
  "IIIF rights": "rights",
  "IIIF required statement": "rights",
  "IIIF provider": "institute",
  "IIIF login": "restriction",
  "IIIF pictures": "image address",
  "IIIF id": "key",
  "IIIF parent id": "parent",
  "IIIF level": "level",
  "IIIF navDate": "harmless",
  "IIIF links": "harmless",
  "IIIF translations": "keep",
  "IIIF canvases": "keep",
  "IIIF metadata": "keep",
};

/** The metadata labels that have these meanings in a file. A property of the standard then joins that column. */
export type LabelsInUse = Partial<Record<"title" | "description" | "reference code", string>>;

const LINK_KEYS = ["homepage", "related", "seeAlso", "rendering", "partOf", "within"];
const LOGIN_SERVICE = /api\/auth\/\d\/(login|external|kiosk|clickthrough)|"AuthAccessService2"/;

const isCode = (label: string) => /^\S*\d\S*$/.test(label) && /\p{L}.*[_-]/u.test(label);

export class IiifRow {
  readonly cells: Cells = new Map();
  private readonly language: string;

  /** Reads the metadata, whose labels decide where the other properties go. */
  constructor(
    private readonly resource: IiifResource,
    { knowsHeader }: TableOptions,
  ) {
    [this.language = "none"] = textsByLanguage(resource.source.label).keys();
    for (const { label, value } of objectsIn(resource.source.metadata)) {
      const labels = [...textsByLanguage(label).values()].flat().map((text) => text.replace(/\s*:$/, ""));
      const header = labels.find((each) => knowsHeader?.(each)) ?? labels[0] ?? "IIIF metadata";
      // A name or a term is often a link to a search for it.
      this.add(header, this.read(value, { keepsLinks: false }));
      this.add("IIIF links", linksIn(value));
    }
  }

  /** `isAlone`: nothing else was read from its file, so its level cannot be told from its members. */
  addProperties(labels: LabelsInUse, isAlone: boolean): Cells {
    const { source, manifest, isAggregate, id, parent, pictures } = this.resource;
    const inherited = (key: string) => source[key] ?? manifest?.[key];
    this.addLabel(labels);
    this.add(
      labels.description ?? "IIIF summary",
      this.readParallel("description", source.summary ?? source.description),
    );
    this.add("IIIF rights", asList(inherited("rights") ?? inherited("license")).map(idOf));
    const statement = objectsIn(inherited("requiredStatement"))[0]?.value ?? inherited("attribution");
    this.add("IIIF required statement", this.read(statement));
    this.add("IIIF provider", this.read(objectsIn(inherited("provider"))[0]?.label).slice(0, 1));
    this.add("IIIF pictures", pictures);
    this.add("IIIF id", [id]);
    this.add("IIIF parent id", [parent]);
    if (isAggregate && (parent || isAlone)) this.add("IIIF level", [parent ? "grouping" : "collection"]);
    this.add("IIIF navDate", this.read(source.navDate));
    const links = LINK_KEYS.flatMap((key) => asList(source[key])).map(idOf);
    this.add("IIIF links", links.filter(isWebAddress));
    if (!isAggregate) this.addCanvases();
    return this.cells;
  }

  private add(header: string, texts: string[]): void {
    const all = new Set([...(this.cells.get(header) ?? []), ...texts].filter(Boolean));
    if (all.size > 0) this.cells.set(header, [...all]);
  }

  /** A value in the language of the label if it has that, and else in its first. The others are kept apart. */
  private read(value: JsonValue | undefined, options = { keepsLinks: true }): string[] {
    const languages = textsByLanguage(value, options);
    const [first = []] = languages.values();
    const texts = languages.get(this.language) ?? first;
    const translations = [...languages.values()].flat().filter((text) => !texts.includes(text));
    this.add("IIIF translations", translations);
    return texts;
  }

  /** As `read`, but each other language goes into a column of its own. */
  private readParallel(name: "title" | "description", value: JsonValue | undefined): string[] {
    const languages = textsByLanguage(value);
    const [first = []] = languages.values();
    const texts = languages.get(this.language) ?? first;
    for (const [tag, others] of languages) {
      const language = primaryLanguage(tag);
      if (others !== texts) this.add(language ? languageHeader(name, language) : "IIIF translations", others);
    }
    return texts;
  }

  private addLabel(labels: LabelsInUse): void {
    const { source, isCanvas } = this.resource;
    const { title: titleHeader = "IIIF label", "reference code": codeHeader = "IIIF label as a code" } = labels;
    const [label = "", ...furtherLabels] = this.readParallel("title", source.label);
    const [title, ...furtherTitles] = this.cells.get(titleHeader) ?? [];
    if (title) this.cells.set(titleHeader, [title]);
    this.add("IIIF further titles", [...furtherTitles, ...furtherLabels]);
    if (label === title || this.cells.get(codeHeader)?.includes(label)) return;
    const isPageNumber = isCanvas && !/\p{L}{3}/u.test(label);
    if (isCode(label) && !this.cells.has(codeHeader)) this.add(codeHeader, [label]);
    else this.add(title || isPageNumber ? "IIIF label beside the title" : titleHeader, [label]);
  }

  private addCanvases(): void {
    const { source } = this.resource;
    for (const { label, summary, description, metadata } of canvasesOf(source)) {
      const entries = objectsIn(metadata).map((entry) => `${this.read(entry.label)}: ${this.read(entry.value)}`);
      this.add("IIIF canvases", [...this.read(label), ...this.read(summary ?? description), ...entries]);
    }
    if (LOGIN_SERVICE.test(JSON.stringify(source))) this.add("IIIF login", ["Restricted: its source asks for a login"]);
  }
}
