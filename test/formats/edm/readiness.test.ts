import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkEuropeanaReadiness } from "../../../src/catalogue/export/europeana.ts";
import { normaliseRightsUrl, rightsUrlFromStatement } from "../../../src/formats/edm/rights.ts";
import { errors, identifiers, oai, provider, statuses } from "../../server/oai/support.ts";
import { smallCatalogue } from "../../support/catalogue.ts";
import { describeNeeding, shared } from "../../support/needs.ts";
import { baseUrl, documents, scan } from "../linked-support.ts";

const CC = "http://creativecommons.org";
const ready = { title: "Quay", copyright: { statement: "CC0" } };

test.each([
  ["https://www.creativecommons.org/licenses/BY-SA/4.0", `${CC}/licenses/by-sa/4.0/`],
  ["https://creativecommons.org/licenses/by/3.0/de/deed.pt_BR", `${CC}/licenses/by/3.0/de/`],
  ["https://creativecommons.org/publicdomain/zero/1.0/legalcode.en", `${CC}/publicdomain/zero/1.0/`],
  ["https://rightsstatements.org/page/InC-EDU/1.0/?language=en", "http://rightsstatements.org/vocab/InC-EDU/1.0/"],
  ["http://rightsstatements.org/vocab/NoC-US/1.0/", undefined],
  ["https://creativecommons.org/licenses/by/", undefined],
  ["https://example.org/creativecommons.org/licenses/by/4.0/", undefined],
])("the address %s", (address, uri) => expect(normaliseRightsUrl(address)).toBe(uri));

test.each([
  ["CC0", `${CC}/publicdomain/zero/1.0/`],
  ["Photo: Ada Roe, CC-BY-SA 4.0.", `${CC}/licenses/by-sa/4.0/`],
  [
    "Licensed under a Creative Commons Attribution-NonCommercial-NoDerivatives 4.0 International License",
    `${CC}/licenses/by-nc-nd/4.0/`,
  ],
  ["CC BY 3.0 DE", `${CC}/licenses/by/3.0/de/`],
  ["CC BY 4.0 (https://creativecommons.org/licenses/by/4.0/)", `${CC}/licenses/by/4.0/`],
  ...["CC BY", "Public domain", "Not CC0", "CC0?", "CC BY 3.0 Germany", "Metadata: CC0", "CC0; CC BY 4.0"].map(
    (text) => [text, undefined],
  ),
])("the words %s", (words, uri) => expect(rightsUrlFromStatement(words)).toBe(uri));

describeNeeding(["shared"], "Europeana's own patterns", () => {
  test("agree on every licence, version and port", () => {
    const lines = readFileSync(shared("schemas/edm/rights-patterns.txt"), "utf8").match(/^\^.*/gm);
    const patterns = new RegExp(lines.join("|"));
    const ports = [
      "",
      "xx/",
      ...new Set(
        lines
          .join()
          .match(/(?<=[(|])[a-z]+(?=[|)])/g)
          .map((port) => `${port}/`),
      ),
    ];
    const all = ["by", "by-nc-sa", "by-nd-nc", "sa"].flatMap((code) =>
      ["1.0", "2.0", "2.1", "2.5", "3.0", "4.0"].flatMap((version) =>
        ports.map((port) => `${CC}/licenses/${code}/${version}/${port}`),
      ),
    );
    expect(all.filter((uri) => normaliseRightsUrl(uri) === uri)).toEqual(all.filter((uri) => patterns.test(uri)));
  });
});

test("the report names each item's reasons, and a missing address once", async () => {
  const { catalogue, add, collection, institute } = await smallCatalogue();
  const item = async (code, more, approved = true, parent = collection) =>
    add("digital-file", await add("item", parent, { ...ready, code, ...more }, approved), scan);
  await item("0", {});
  await add("item", collection, { code: "1", title: " \u0003" });
  await item("2", {}, false);
  await item("3", { restrictions: [{ effect: "hide images" }] });
  await item("4", { copyright: { licence: `${CC}/publicdomain/mark/1.0/`, statement: "© Ada Roe" } });
  await item("5", {}, true, await add("collection", institute, { europeana: false }));

  const report = await checkEuropeanaReadiness(catalogue, { baseUrl });
  expect(report.refused.map(({ code, problems }) => [code, ...problems.map(({ field }) => field)])).toEqual([
    ["1", "dc:title", "edm:isShownBy", "edm:rights"],
    ["2", "access"],
    ["3", "edm:isShownBy"],
    ["4", "edm:rights"],
    ["5", "access"],
  ]);
  expect(await documents(catalogue, "edm")).toMatchObject({ records: 1, refused: report.refused });
  expect(await checkEuropeanaReadiness(catalogue)).toEqual({
    ...report,
    notices: [expect.stringContaining("--base-url")],
  });
  await expect(documents(catalogue, "edm", { baseUrl: undefined })).rejects.toThrow("--base-url");
});

test.each(["item", "collection"])(
  "an incremental harvest is told when a change to the %s ends the offer",
  async (changed) => {
    const { add, edit, wait, ask, get, collection } = await provider();
    const item = await add("item", collection, ready);
    await add("digital-file", item, scan);
    const list = (more = "") => ask(`verb=ListRecords&metadataPrefix=edm${more}`);
    expect(statuses(await list())).toEqual(["present"]);

    wait(3600);
    await (changed === "item" ? edit(item, { copyright: undefined }) : edit(collection, { europeana: false }));
    await add("item", collection, ready, false);
    const changes = await list("&from=2030-06-01T12:30:00Z");
    expect([identifiers(changes), statuses(changes)]).toEqual([[oai(item)], ["deleted"]]);
    expect([errors(await list()), errors(await get(item, "edm"))]).toEqual([
      ["noRecordsMatch"],
      ["cannotDisseminateFormat"],
    ]);
  },
);
