import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { publicApi } from "../../../src/api/public.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { pathParameterNames } from "../../../src/api/route.ts";
import { searchApi } from "../../../src/api/search.ts";
import { hasRoleAtLeast, userRoles } from "../../../src/model/accounts/roles.ts";
import { kinds } from "../../../src/model/elements/kinds.ts";
import { createEndpoints } from "../../../src/server/api/all-endpoints.ts";
import { staffedCatalogue } from "../../support/api.ts";

test("every route lets in the roles that it declares, and nobody else", async () => {
  const { catalogue, as } = await staffedCatalogue();
  for (const { route } of createEndpoints(catalogue)) {
    // The unknown field stops a caller who was let in before anything is changed.
    const input = { ...Object.fromEntries(pathParameterNames(route).map((name) => [name, "x"])), unknownField: "x" };
    for (const role of ["nobody", ...userRoles]) {
      const isLetIn = route.access === "anyone" || (role !== "nobody" && hasRoleAtLeast(role, route.access));
      const expected = isLetIn ? 400 : role === "nobody" ? 401 : 403;
      expect([route.method, route.path, role, await as[role].status(route, input)]).toEqual([
        route.method,
        route.path,
        role,
        expected,
      ]);
    }
  }
});

test("every route that was released is still there", async () => {
  const { catalogue } = await staffedCatalogue();
  const released = readFileSync(new URL("../../fixtures/released-routes.txt", import.meta.url), "utf8");
  const routes = createEndpoints(catalogue).map(({ route }) => `${route.method} ${route.path}`);
  expect(routes).toEqual(expect.arrayContaining(released.trim().split("\n")));
});

test("only signing in, registering, choosing a password, setting up and what is public need no account", async () => {
  const { catalogue } = await staffedCatalogue();
  const open = createEndpoints(catalogue).filter(({ route }) => route.access === "anyone");
  expect(
    open
      .map(({ route }) => route.path)
      .filter((path) => !path.startsWith("/public/"))
      .sort(),
  ).toEqual([
    "/openapi.json",
    "/password",
    "/password/check",
    "/password/forgotten",
    "/registration",
    "/registration",
    "/registration/confirm",
    "/session",
    "/setup",
    "/setup/check",
    "/setup/restore",
    "/setup/restore/contents",
    "/setup/restore/folders",
    "/setup/restore/password",
    "/setup/restore/status",
  ]);
});

test("OpenAPI describes every route and every kind's elements, under the base URL", async () => {
  const { catalogue, as } = await staffedCatalogue({ baseUrl: "https://example.org/photos" });
  const description = await as.nobody.call(publicApi.description);
  const { paths, components, servers } = description;
  expect(servers).toEqual([{ url: "https://example.org/photos/api/v1" }]);
  expect(Object.values(paths).flatMap(Object.keys)).toHaveLength(createEndpoints(catalogue).length);
  expect(Object.keys(components.schemas)).toEqual(["Problem", ...kinds]);
  expect(components.schemas["digital-file"].properties.stored.readOnly).toBe(true);
  expect(components.schemas.item.properties.dates.items.properties.date.title).toBe("Date");
  const references = new Set(JSON.stringify(description).match(/(?<="\$ref":")[^"]+/g));
  expect([...references].filter((each) => !components.schemas[each.replace("#/components/schemas/", "")])).toEqual([]);
});

test("anonymous readers get what is public and no more", async () => {
  const { as, add, collection } = await staffedCatalogue();
  const shown = await add("item", collection, { title: "Quay 1900", comments: "a private note" });
  const draft = await add("item", collection, { title: "Quay at night 1900" }, false);
  const found = await as.nobody.call(publicApi.search, { text: "1900" });
  expect([found.total, found.hits[0].id]).toEqual([1, shown]);
  expect(JSON.stringify(await as.nobody.call(publicApi.record, { id: shown }))).not.toContain("private");
  expect(await as.nobody.status(publicApi.record, { id: draft })).toBe(404);
});

test("bad input, a missing record and a stale revision each get their status and a message", async () => {
  const { as, add, collection, server } = await staffedCatalogue();
  const id = await add("item", collection, { title: "Quay" });
  const answer = async (route, input) => {
    const { status, body } = await as.editor.send(route, input);
    return `${status} ${body.message}`;
  };
  const document = { restrictions: [{ until: "2031-02-30" }] };
  expect(await answer(recordsApi.update, { id, revision: 1, document })).toMatch(/^400 Restrictions 1, Lifts on/);
  expect(await answer(searchApi.search, { limit: "many" })).toMatch(/^400 limit/);
  expect(await answer(recordsApi.get, { id: "gone" })).toBe("404 There is no record gone.");
  expect(await answer(recordsApi.update, { id, revision: 0, document: {} })).toMatch(/^409 .*Nothing was saved/);
  expect((await server.inject("/api/v1/nothing")).json().error).toBe("NotFound");
});
