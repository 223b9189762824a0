import type { FastifyRequest } from "fastify";
import { type ApiRoute, usesQueryString } from "../../api/route.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";

/** A query holds only text. A parameter that takes anything else is written as JSON. */
function parseQueryValue(route: ApiRoute, name: string, value: unknown): unknown {
  const field = Object.hasOwn(route.input.shape, name) ? route.input.shape[name] : undefined;
  if (typeof value !== "string" || !field || field.safeParse(value).success) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

export function parseInput(route: ApiRoute, request: FastifyRequest): unknown {
  const sent = (usesQueryString(route) ? request.query : request.body) ?? {};
  if (!isPlainObject(sent)) throw new Refusal(problem("request-not-object"));
  const given = usesQueryString(route)
    ? Object.fromEntries(Object.entries(sent).map(([name, value]) => [name, parseQueryValue(route, name, value)]))
    : sent;
  const result = route.input.safeParse({ ...given, ...(isPlainObject(request.params) && request.params) });
  if (result.success) return result.data;
  const { issues } = result.error;
  const fields = issues.map(({ path }) => path.join(".") || "Input");
  const reasons = issues.map(({ message }, index) => `${fields[index]}: ${message}`).join("; ");
  const invalid = problem("request-invalid", { reasons });
  throw new Refusal({ ...invalid, params: { ...invalid.params, fields } });
}
