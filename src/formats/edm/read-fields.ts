// An EDM object to elements. Its links are replaced by their labels, and it is then read as Dublin Core.
import { isWebAddress } from "../../model/elements/declare.ts";
import { readLanguage } from "../common/languages.ts";
import { plainText } from "../common/markup.ts";
import { addName, type ImportedName, parseImportedName } from "../common/names.ts";
import type { RecordBuilder } from "../common/record-builder.ts";
import { mapDublinCoreRecord } from "../dublin-core/read-terms.ts";
import { DCTERMS } from "../dublin-core/schemas.ts";
import { addAccessCondition, addExtent, addTermsOfUse, hasMeasures } from "../exchange/values.ts";
import type { XmlNode } from "../xml/read-node.ts";
import { type Graph, type GraphValue, type Resource, textsOf, valuesOf } from "./graph.ts";

/** Press agencies give their keywords as a second title, with no space after the commas. */
const KEYWORD_LIST = /^[^,]+(,[^,\s][^,]*){4,}$/;

export interface EdmObject {
  graph: Graph;
  /** The object, and its provider's proxies. */
  descriptions: Resource[];
  enrichments: Resource[];
  aggregations: Resource[];
}

/** The label of what a value links to, in the record's language or else in English. A literal is its own label. */
export function labelOf(value: GraphValue, graph: Graph, language?: string): string {
  const target = graph.resources.get(value.text);
  const labels = ["prefLabel", "name", "label", "title", "value"].flatMap((name) => valuesOf(target, name));
  const inLanguage = (wanted: string | undefined) => labels.find((label) => label.language === wanted);
  return (inLanguage(language) ?? inLanguage(undefined) ?? inLanguage("en") ?? labels[0] ?? value).text;
}

function agentName(agent: Resource, label: string): ImportedName | undefined {
  const name = parseImportedName(label);
  const year = (...properties: string[]) =>
    /^\d{4}/.exec(properties.flatMap((property) => textsOf(agent, property))[0] ?? "")?.[0] ?? "";
  const [born, died] = [year("dateOfBirth", "begin"), year("dateOfDeath", "end")];
  return name && { ...name, lifeDates: name.lifeDates ?? (born || died ? `${born}-${died}` : undefined) };
}

const term = (name: string, children: XmlNode["children"], lang?: string): XmlNode => ({
  name,
  prefix: "",
  namespace: DCTERMS,
  attributes: { lang },
  children,
  line: 0,
  number: 0,
});

/** These only tie the resources of one record together. */
const STRUCTURE = /^(proxyFor|proxyIn|europeanaProxy|aggregatedCHO|aggregates)$/;
const DUBLIN_CORE_NAMES: Record<string, string> = { hasType: "type", isRelatedTo: "relation" };
const AGENT_ROLES: Record<string, string[]> = { creator: [], contributor: [], subject: ["depicted"] };

class EdmMapper {
  private readonly terms: XmlNode[] = [];
  private readonly seen = new Set<string>();
  private readonly language: string | undefined;

  constructor(
    private readonly object: EdmObject,
    private readonly builder: RecordBuilder,
  ) {
    const titles = object.descriptions.flatMap((each) => valuesOf(each, "title"));
    const stated = object.descriptions.flatMap((each) => textsOf(each, "language"));
    this.language = titles.find((title) => title.language)?.language ?? stated[0];
  }

  map(): void {
    const { descriptions, aggregations, enrichments, graph } = this.object;
    for (const each of aggregations) this.forEachValue(each, (name, text) => this.readAggregation(name, text));
    for (const each of descriptions) this.forEachValue(each, (name, text, value) => this.readObject(name, text, value));
    mapDublinCoreRecord(term("dc", this.terms), this.builder);
    for (const each of enrichments)
      this.forEachValue(each, (name, text) => this.builder.keepUnmapped(`added by Europeana: ${name}`, text));
    const addresses = aggregations.flatMap((each) => ["isShownBy", "hasView"].flatMap((name) => textsOf(each, name)));
    for (const picture of addresses.flatMap((address) => graph.resources.get(address) ?? []))
      this.forEachValue(picture, (name, text) => this.readPicture(name, text));
  }

  /** A value that stands in several places of a record is read once. */
  private forEachValue(resource: Resource, read: (name: string, text: string, value: GraphValue) => void): void {
    for (const [name, values] of resource.properties) {
      for (const value of STRUCTURE.test(name) ? [] : values) {
        const isAddress = /^(rights|isShown(At|By)|hasView|object|identifier)$/.test(name);
        const text = isAddress ? value.text : plainText(labelOf(value, this.object.graph, this.language));
        if (!this.seen.has(`${name} ${text}`)) read(name, text, value);
        this.seen.add(`${name} ${text}`);
      }
    }
  }

  private readAggregation(name: string, text: string): void {
    const { builder } = this;
    if (name === "rights" && isWebAddress(text)) builder.addRights(text, true);
    else if (name === "rights") addTermsOfUse(builder, text);
    else if (name === "isShownAt" && isWebAddress(text)) builder.addWebAddress(text);
    else builder.keepUnmapped(name, text);
  }

  private readPicture(name: string, text: string): void {
    const isFirstLicence = name === "rights" && !this.builder.item.copyright?.licence;
    if (isFirstLicence) this.readAggregation(name, text);
    else this.builder.keepUnmapped(`web resource ${name}`, text);
  }

  private readObject(name: string, text: string, value: GraphValue): void {
    const { builder } = this;
    const hasTitle = this.terms.some((each) => each.name === "title");
    const target = this.object.graph.resources.get(value.text);
    const isUnlabelled = text === value.text && (value.isLink || isWebAddress(text) || text.startsWith("#"));
    const agent = target?.types.has("Agent") && Object.hasOwn(AGENT_ROLES, name) && agentName(target, text);
    if (text !== value.text && isWebAddress(value.text)) builder.keepUnmapped(`${name} URI`, value.text);
    if (name === "rights" || name === "isShownAt") this.readAggregation(name, text);
    else if (name === "accessRights") addAccessCondition(builder, text);
    else if (isUnlabelled && name !== "identifier") builder.keepUnmapped(name, text);
    else if (agent)
      addName(builder, { ...agent, roles: AGENT_ROLES[name] }, name === "creator" ? "creator" : "related");
    else if (/^(extent|format|medium)$/.test(name) && hasMeasures(text)) addExtent(builder, text);
    else if (name === "language") builder.addToList("languages", readLanguage(text));
    else if (name === "provenance") builder.addHistory(text);
    else if (target?.types.has("Place") && /^(subject|coverage)$/.test(name)) builder.addTerm("place", text);
    else if (name === "title" && hasTitle && KEYWORD_LIST.test(text))
      for (const keyword of text.split(",")) builder.addTerm("subject", keyword.trim());
    else {
      const termName = Object.hasOwn(DUBLIN_CORE_NAMES, name) ? DUBLIN_CORE_NAMES[name] : name;
      this.terms.push(term(termName ?? name, [text], value.language));
    }
  }
}

export const mapEdmObject = (object: EdmObject, builder: RecordBuilder) => new EdmMapper(object, builder).map();
