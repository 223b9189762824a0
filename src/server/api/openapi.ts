import { z } from "zod";
import { ASK, NEEDS_CONFIRMATION, PUBLISH_HEADER, wouldPublishSchema } from "../../api/publishing.ts";
import { CSRF_HEADER, errorResponseSchema, fileOutput, pathParameterNames, usesQueryString } from "../../api/route.ts";
import { elementsOf } from "../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../model/elements/declare.ts";
import { kinds } from "../../model/elements/kinds.ts";
import { SESSION_COOKIE } from "./authentication.ts";
import type { Endpoint } from "./handler.ts";

function jsonSchema(schema: z.ZodType, io: "input" | "output" = "output") {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, { io, unrepresentable: "any" });
  return described;
}

function elementSchema(element: Element): object {
  const notes = { title: element.label, description: element.help, ...(element.automatic && { readOnly: true }) };
  if (element.type !== "group") return { ...jsonSchema(element.schema), ...notes };
  return {
    ...(element.repeats ? { type: "array", items: groupSchema(element.of) } : groupSchema(element.of)),
    ...notes,
  };
}

const groupSchema = (elements: Elements) => ({
  type: "object",
  additionalProperties: false,
  properties: Object.fromEntries(Object.entries(elements).map(([name, element]) => [name, elementSchema(element)])),
});

const json = (schema: unknown) => ({ "application/json": { schema } });

const publishParameter = {
  name: PUBLISH_HEADER,
  in: "header",
  required: false,
  description: `"${ASK}" to be told first what would become public; then the confirmation from that answer.`,
  schema: { type: "string" },
};

const publishResponse = {
  [NEEDS_CONFIRMATION]: {
    description: "Nothing was saved, because it would make something public that was not confirmed",
    content: json(jsonSchema(wouldPublishSchema)),
  },
};

function operation({ area, name, route }: Endpoint) {
  const { properties = {}, required = [] } = jsonSchema(route.input, "input");
  const inPath = pathParameterNames(route);
  const isParameter = (field: string) => inPath.includes(field) || usesQueryString(route);
  const fields = Object.entries(properties);
  const parameters = fields
    .filter(([field]) => isParameter(field))
    .map(([field, schema]) => {
      const isPlain = typeof schema === "object" && /^(string|integer|number|boolean)$/.test(String(schema.type));
      const parameter = {
        name: field,
        in: inPath.includes(field) ? "path" : "query",
        required: required.includes(field),
      };
      return { ...parameter, ...(isPlain ? { schema } : { content: json(schema) }) };
    });
  const inBody = fields.filter(([field]) => !isParameter(field));
  const body = {
    type: "object",
    properties: Object.fromEntries(inBody),
    required: required.filter((field) => !isParameter(field)),
  };
  return {
    operationId: `${area}.${name}`,
    tags: [area],
    summary: route.summary,
    description: route.access === "anyone" ? "Open to anyone." : `Needs at least the role of ${route.access}.`,
    security: route.access === "anyone" ? [] : [{ token: [] }, { session: [] }],
    parameters: route.publishes ? [...parameters, publishParameter] : parameters,
    ...(inBody.length > 0 && { requestBody: { required: true, content: json(body) } }),
    ...(route.upload && { requestBody: { required: true, content: { "application/octet-stream": {} } } }),
    responses: {
      200: {
        description: "Done",
        content: route.output === fileOutput ? { "*/*": {} } : json(jsonSchema(route.output)),
      },
      ...(route.publishes && publishResponse),
      default: {
        description: "Refused; the message says why",
        content: json({ $ref: "#/components/schemas/Problem" }),
      },
    },
  };
}

export function buildOpenApi(endpoints: readonly Endpoint[], url: string) {
  const paths: Record<string, object> = {};
  for (const endpoint of endpoints) {
    const path = endpoint.route.path.replace(/:(\w+)/g, "{$1}");
    paths[path] = { ...paths[path], [endpoint.route.method.toLowerCase()]: operation(endpoint) };
  }
  return {
    openapi: "3.1.0",
    info: { title: "Fototeca", version: "1" },
    servers: [{ url }],
    paths,
    components: {
      schemas: {
        Problem: jsonSchema(errorResponseSchema),
        ...Object.fromEntries(kinds.map((kind) => [kind, groupSchema(elementsOf[kind])])),
      },
      securitySchemes: {
        token: { type: "http", scheme: "bearer" },
        session: {
          type: "apiKey",
          in: "cookie",
          name: SESSION_COOKIE,
          description: `A change also needs the header ${CSRF_HEADER}.`,
        },
      },
    },
  };
}
