import { defineConfig } from "vitest/config";

/** `npm run test:shared` sets this, and starts the servers. */
const onPostgres = Boolean(process.env.FOTOTECA_TEST_POSTGRES);

const shared = {
  include: ["test/shared/*.test.ts", "test/catalogue/**/*.test.ts", "test/server/{api,oai}-*.test.ts"],
  // These look into the catalogue's folder or its SQLite file, or are slow and tell nothing about storage.
  exclude: [
    "test/catalogue/verify.test.ts",
    "test/catalogue/thesauri/skos.test.ts",
    "test/catalogue/import/{images,real-tables}.test.ts",
    "test/catalogue/harvest/protocol.test.ts",
    "test/server/api-imports.test.ts",
  ],
};
const local = { include: ["test/**/*.test.ts"], exclude: ["test/shared/**"] };

export default defineConfig({
  test: { ...(onPostgres ? shared : local), maxWorkers: "100%", testTimeout: 120_000, hookTimeout: 240_000 },
});
