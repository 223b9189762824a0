import type { FastifyRequest } from "fastify";
import { type Route, takesQuery } from "../../model/api/route.ts";
import { isFields } from "../../model/elements/walk.ts";
import { Refusal } from "../../model/refusal.ts";

/** A query holds only text. A parameter that takes anything else is written as JSON. */
function fromQuery(route: Route, name: string, value: unknown): unknown {
  const field = Object.hasOwn(route.input.shape, name) ? route.input.shape[name] : undefined;
  if (typeof value !== "string" || !field || field.safeParse(value).success) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

export function inputOf(route: Route, request: FastifyRequest): unknown {
  const sent = (takesQuery(route) ? request.query : request.body) ?? {};
  if (!isFields(sent)) throw new Refusal("The body must be a JSON object.");
  const given = takesQuery(route)
    ? Object.fromEntries(Object.entries(sent).map(([name, value]) => [name, fromQuery(route, name, value)]))
    : sent;
  const result = route.input.safeParse({ ...given, ...(isFields(request.params) && request.params) });
  if (result.success) return result.data;
  throw new Refusal(
    result.error.issues.map(({ path, message }) => `${path.join(".") || "Input"}: ${message}`).join("; "),
  );
}
