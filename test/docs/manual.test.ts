import { expect, test } from "vitest";
import { guidePageOf } from "../../web/app/guide-pages.ts";
import { staffedCatalogue } from "../support/api.ts";
import { pages, textOf } from "./pages.ts";

test("each screen of the workbench has a page in the guide", () => {
  const paths = [...textOf("web/app/screens.ts").matchAll(/\{ path: "([^"]+)"/g)].map(([, path]) => path);
  expect(paths.length).toBeGreaterThan(30);
  expect(paths.filter((path) => !pages.includes(`docs/guide/${guidePageOf(path)}.md`))).toEqual([]);
});

test("the server gives the whole manual under a sub-path, and all that it links to", async () => {
  const { server } = await staffedCatalogue({ baseUrl: "https://example.org/photos", rateLimit: 0 });
  const addresses = new Set(["/photos/staff/help/"]);
  for (const url of addresses) {
    const { statusCode, body, headers } = await server.inject(url);
    expect(`${url} ${statusCode}`).toBe(`${url} 200`);
    if (!url.includes("/help/") || !headers["content-type"].startsWith("text/html")) continue;
    for (const [, link] of body.matchAll(/(?:href|src)="((?!\w+:)[^"#]+)/g)) addresses.add(link);
  }
  const served = [...addresses].map((url) => `docs/${url.replace("/photos/staff/help/", "") || "README"}.md`);
  expect(pages.filter((page) => page.startsWith("docs/") && !served.includes(page))).toEqual([]);
});

test("no file outside the manual is served", async () => {
  const { server } = await staffedCatalogue();
  for (const path of ["..%2Fpackage.json", "..%2FREADME", "guide", "nothing"])
    expect((await server.inject(`/staff/help/${path}`)).statusCode).toBe(404);
});
