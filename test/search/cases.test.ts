import { expect, test } from "vitest";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { emptyCatalogue } from "../support/catalogue.ts";
import { describeNeeding, shared } from "../support/needs.ts";

const expected = {
  "womens rowing": "S1",
  "Varnholt and Daughter": "S2",
  ferries: "S3",
  ferry: "S3",
  "Hawai'i": "S7",
  Kauai: "S8",
  xray: "S9",
  Kirche: "S12",
  Brücke: "S12",
  Taennler: "S12",
  eglise: "S13",
  P42: "P.0042",
  YMCA: "S14",
  "May 1931": "S2",
  "1920s pier": "S14 S15",
  "quay OR weir": "2008-519/50 S6",
  "Old 61": "S2",
  OVarn: "S1",
  کتابخانه: "S17",
};

describeNeeding(["shared"], "the small search cases", () => {
  test("each query finds its record, and titles sort past their articles", async () => {
    const { catalogue, visitor } = await emptyCatalogue();
    await importFiles(catalogue, [shared("cases/search/words.csv")], { approve: true });
    const codesFor = async (query) => (await visitor.search(query)).hits.map(({ code }) => code);
    for (const [text, codes] of Object.entries(expected))
      expect.soft((await codesFor({ text })).sort().join(" "), text).toBe(codes);
    expect((await codesFor({ sort: "title" })).slice(0, 4)).toEqual(["S5", "S13", "S3", "S12"]);
  });
});
