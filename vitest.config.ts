import { defineConfig } from "vitest/config";

/** `npm run test:shared` sets this, and starts the servers. */
const onPostgres = Boolean(process.env.FOTOTECA_TEST_POSTGRES);

/** What tells most about storage. All the rest would not fit into CI's time a second time. */
const shared = {
  include: [
    "test/shared/*.test.ts",
    "test/catalogue/records/{edit,gate,search,undo}.test.ts",
    "test/catalogue/{archive/round-trip,authorities/authorities,authorities/merge}.test.ts",
    "test/catalogue/{profiles/profiles,scans/queue}.test.ts",
    "test/catalogue/import/{again,at-once,hierarchy,scans}.test.ts",
    "test/catalogue/erasure.test.ts",
    "test/site/addresses.test.ts",
    "test/server/single-sign-on.test.ts",
    "test/search/{index,meaning}.test.ts",
    "test/server/{api/bulk,api/review,api/rights,oai/harvest}.test.ts",
  ],
};
const local = { include: ["test/**/*.test.ts"], exclude: ["test/shared/**"] };

export default defineConfig({
  test: {
    ...(onPostgres ? shared : local),
    // Loading the program anew for each file would take a fifth of the whole time. See test/support/tidy.ts.
    isolate: false,
    setupFiles: ["test/support/setup.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 240_000,
    // What runs in another process or in the browser is not counted.
    coverage: { include: ["src/**/*.{ts,tsx}"], reporter: ["text-summary", "html"] },
  },
});
