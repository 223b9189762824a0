// The resources of an EDM document, whatever its syntax. Properties and classes go by their names without a prefix.

export interface GraphValue {
  /** A literal, or the identifier of a resource. */
  text: string;
  language?: string;
  isLink?: boolean;
}

export interface Resource {
  id: string;
  types: Set<string>;
  properties: Map<string, GraphValue[]>;
}

/** An RDF document may state its facts in any order, so each is held whole. */
export const MAX_RESOURCES = 200_000;

export const localName = (name: string) => name.replace(/^.*[/#:]/, "");

export class Graph {
  readonly resources = new Map<string, Resource>();
  private blankNodes = 0;

  /** Without an identifier, a new blank node. */
  resource(id = `_:${this.blankNodes++}`): Resource {
    const resource = this.resources.get(id) ?? { id, types: new Set(), properties: new Map() };
    this.resources.set(id, resource);
    return resource;
  }

  ofType(type: string): Resource[] {
    return [...this.resources.values()].filter(({ types }) => types.has(type));
  }
}

export const valuesOf = (resource: Resource | undefined, property: string) => resource?.properties.get(property) ?? [];

export const textsOf = (resource: Resource | undefined, property: string) =>
  valuesOf(resource, property).map(({ text }) => text);

export function addValue({ properties }: Resource, property: string, value: GraphValue): void {
  if (!value.text) return;
  const values = properties.get(property);
  if (values) values.push(value);
  else properties.set(property, [value]);
}
