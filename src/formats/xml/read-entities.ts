// The entities of one document. Only those that it defines itself are expanded; no other file is opened.

import { characterEntities } from "character-entities";
import { type Problem, problem } from "../../problems/problem.ts";

const ENTITY_LIMITS = { each: 100_000, all: 20_000_000, depth: 20 };

const DECLARATION =
  /<!--.*?(?:-->|$)|<!ENTITY\s+(%\s+)?([^\s"'%]+)\s+(?:"([^"]*)"|'([^']*)'|(?:SYSTEM|PUBLIC)((?:\s+(?:"[^"]*"|'[^']*'))+))/gs;
const PREDEFINED = new Set(["amp", "lt", "gt", "quot", "apos"]);

function character(reference: string, digits: string): string {
  const code = Number(digits.replace("x", "0x"));
  return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
}

export class EntityResolver {
  private readonly internal = new Map<string, string>();
  private readonly external = new Map<string, string>();
  private readonly expanded = new Map<string, string>();
  private hasExternalDtd = false;
  private expandedLength = 0;

  constructor(
    private readonly refuse: (cause: Problem) => never,
    private readonly onMissing: (cause: Problem, entity: string) => void,
  ) {}

  declare(doctype: string): void {
    this.hasExternalDtd = /\b(SYSTEM|PUBLIC)\b/.test(doctype);
    for (const [, parameter, name, double, single, address] of doctype.matchAll(DECLARATION)) {
      if (!name || parameter || this.internal.has(name) || this.external.has(name)) continue;
      if (address) this.external.set(name, address.trim());
      else this.internal.set(name, (double ?? single ?? "").replace(/&#(\d+|x[\da-fA-F]+);/g, character));
    }
  }

  /** An entity's content as markup that refers to no entity but XML's own five. */
  markup(name: string): string {
    const markup = this.expand(name, 0);
    if (this.internal.has(name)) this.expandedLength += markup.length;
    if (this.expandedLength > ENTITY_LIMITS.all)
      this.refuse(problem("xml-entities-too-long", { limit: ENTITY_LIMITS.all }));
    return markup;
  }

  private expand(name: string, depth: number): string {
    if (PREDEFINED.has(name)) return `&${name};`;
    const markup = this.expanded.get(name) ?? this.lookUp(name, depth);
    this.expanded.set(name, markup);
    return markup;
  }

  private lookUp(name: string, depth: number): string {
    const value = this.internal.get(name);
    if (value === undefined) return this.undeclared(name);
    if (depth > ENTITY_LIMITS.depth) this.refuse(problem("xml-entity-too-deep", { entity: name }));
    let length = value.length;
    return value.replace(/&([^\s#&;]+);/g, (_, inner: string) => {
      const markup = this.expand(inner, depth + 1);
      length += markup.length;
      if (length > ENTITY_LIMITS.each)
        this.refuse(problem("xml-entity-too-long", { entity: name, limit: ENTITY_LIMITS.each }));
      return markup;
    });
  }

  private undeclared(name: string): string {
    const address = this.external.get(name);
    // The EAD DTD brings in the ISO names of characters, which HTML has adopted.
    if (!address && Object.hasOwn(characterEntities, name))
      return [...(characterEntities[name] ?? "")].map((each) => `&#${each.codePointAt(0)};`).join("");
    if (!/^[\p{L}_:][\p{L}\d_:.-]*$/u.test(name)) this.refuse(problem("xml-bare-ampersand"));
    if (!address && !this.hasExternalDtd) this.refuse(problem("xml-entity-undeclared", { entity: name }));
    const cause = address
      ? problem("xml-entity-in-other-file", { entity: name, address })
      : problem("xml-entity-in-dtd", { entity: name });
    this.onMissing(cause, name);
    return "";
  }
}
