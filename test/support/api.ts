import { API_PATH, fileOutput, pathParameterNames, usesQueryString } from "../../src/api/route.ts";
import { issueCredential } from "../../src/catalogue/access/credentials.ts";
import { userRoles } from "../../src/model/accounts/roles.ts";
import { newId } from "../../src/model/records/id.ts";
import { createServer } from "../../src/server/server.ts";
import { insertUser } from "../../src/store/accounts/users.ts";
import { smallCatalogue } from "./catalogue.ts";
import { afterFile } from "./tidy.ts";

/** Calls routes with these headers. An answer that does not fit its route's schema fails the test. */
export function client(server, headers = {}) {
  async function send(route, input = {}, payload = undefined) {
    const rest = Object.entries(input).filter(
      ([name, value]) => value !== undefined && !pathParameterNames(route).includes(name),
    );
    const asText = ([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)];
    const response = await server.inject({
      method: route.method,
      url: API_PATH + route.path.replace(/:(\w+)/g, (_, name) => input[name]),
      headers: { ...headers, ...(route.upload && { "content-type": "application/octet-stream" }) },
      ...(usesQueryString(route)
        ? { query: Object.fromEntries(rest.map(asText)), payload }
        : { payload: Object.fromEntries(rest) }),
    });
    const isFile = response.statusCode === 200 && route.output === fileOutput;
    const body = isFile ? response.rawPayload : response.json();
    if (response.statusCode === 200 && !isFile) route.output.parse(body);
    return { status: response.statusCode, body, headers: response.headers };
  }
  return {
    send,
    status: async (route, input = {}) => (await send(route, input)).status,
    /** Gives the answer, and fails unless it is a 200. */
    async call(route, input = {}, payload = undefined) {
      const { status, body } = await send(route, input, payload);
      if (status !== 200) throw new Error(`${route.path} gave ${status}: ${body.message}`);
      return body;
    },
  };
}

/** A small catalogue behind a server, with a client for each role (`as.editor`) and one signed out (`as.nobody`). */
export async function staffedCatalogue(options = {}) {
  const made = await smallCatalogue();
  const { catalogue } = made;
  const server = await createServer(catalogue, options);
  afterFile(() => server.close());
  /** Adds a user without a password, which would take long to hash. */
  async function hire(role, institute = made.institute, name = `Test ${role}`) {
    const user = { id: newId(), login: newId(), name, role, institute, disabled: false };
    await catalogue.store.write((db) => insertUser(db, user, "none"));
    const { secret } = await issueCredential(catalogue, user, "token", "Tests");
    return { user, ...client(server, { authorization: `Bearer ${secret}` }) };
  }
  const as = { nobody: client(server) };
  for (const role of userRoles) as[role] = await hire(role);
  return { ...made, server, hire, as };
}
