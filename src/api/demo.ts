import { defineRoute, emptySchema } from "./route.ts";

/** Where the demo's own site stands, below the catalogue's. */
export const DEMO_PATH = "/staff/demo";

export const demoApi = {
  enter: defineRoute({
    method: "POST",
    path: "/demo",
    summary: `Make a separate catalogue of invented records, and get a cookie that opens it at ${DEMO_PATH}/`,
    access: "cataloguer",
    input: emptySchema,
    output: emptySchema,
  }),
  remove: defineRoute({
    method: "DELETE",
    path: "/demo",
    summary: "Delete the demo, with all that was done in it",
    access: "cataloguer",
    input: emptySchema,
    output: emptySchema,
  }),
};
