import { z } from "zod";
import type { Role } from "../model/accounts/roles.ts";
import type { Problem } from "../problems/problem.ts";

export const API_PATH = "/api/v1";

/** A change made with the session cookie must carry this header, which no other site's page can send. */
export const CSRF_HEADER = "x-fototeca-request";

/** One route of the API. The server, the OpenAPI description and the workbench's client all go by this. */
export interface ApiRoute {
  method: "GET" | "POST" | "PUT" | "DELETE";
  /** Below /api/v1. A `:name` is filled from the input. */
  path: string;
  summary: string;
  /** The least role that may call it. */
  access: Role | "anyone";
  /** Registered owners may call it. They are contributors whom nobody has vouched for, so no other route takes them. */
  forOwners?: true;
  /** What the path does not take goes in the query of a GET or an upload, and else in a JSON body. */
  input: z.ZodObject;
  output: z.ZodType;
  /** The body is the bytes of a file. */
  upload?: true;
  /** It can make something public, and says so first to a caller who asks. */
  publishes?: true;
}

export const defineRoute = <const Declared extends ApiRoute>(declared: Declared) => declared;

export type InputOf<Declared extends ApiRoute> = z.input<Declared["input"]>;
export type OutputOf<Declared extends ApiRoute> = z.output<Declared["output"]>;

export const pathParameterNames = ({ path }: ApiRoute) => path.match(/(?<=:)\w+/g) ?? ([] as string[]);
export const usesQueryString = ({ method, upload }: ApiRoute) => method === "GET" || upload === true;

/** The output of a route that answers with a file. */
export const fileOutput = z.file();

export const emptySchema = z.strictObject({});
export const id = z.string().max(64);

/** Gives an answer the model's own type, where a schema could only describe its outline. */
export const typedAs = <Value>(outline: z.ZodType) => outline as z.ZodType<Value>;

/** A problem as data. Programs decide by `code` and `params`; the wording of `message` may change. */
export const problemFields = {
  code: z.string(),
  params: typedAs<Problem["params"]>(z.record(z.string(), z.unknown())),
  message: z.string(),
};
export const problemSchema = z.object(problemFields);

/** `error` names the class of the failure, such as NotFound. */
export const errorResponseSchema = z.object({ error: z.string(), ...problemFields });
