import { expect, test } from "vitest";
import { exported, importedFrom } from "../support/exchange.ts";
import { counts } from "../support/importing.ts";
import { describeNeeding, shared } from "../support/needs.ts";
import { schemaFaults } from "./xml/support.ts";

const real = (name) => importedFrom(shared("data", name));

describeNeeding(["shared", "xmllint"], "real files", () => {
  // A finding aid has one record more than it has components.
  test.each([
    ["marc/loc-prokudin-gorskii.utf8.mrc", 12],
    ["marc/lapl-photos.utf8.mrc", 10],
    ["marc/uva-mixed.marc8.mrc", 76],
    ["marc/uva-mixed.xml", 76],
    ["marc/princeton-mixed.xml", 99],
    ["marc/books-camel.mrk", 10],
    ["marc/uva-book-dollar-escape.mrk", 1],
    ["ead/loc-naacp-visual-materials.xml", 1270],
    ["ead/loc-luce-visual-materials.xml", 127],
    ["ead/princeton-glass-plate-negatives.xml", 1572],
    ["ead/duke-stryker-photographs.xml", 103],
    ["oai/psu-benson-page1.xml", 85, 115],
    ["oai/psu-benson-page2.xml", 34],
    ["oai/cdl-listrecords.xml", 128],
    ["oai/cdl-listrecords-empty.xml", 0],
    ["oai/sciencehistory-listrecords.xml", 10],
    ["oai/bnf-listrecords.xml", 1],
    ["oai/mdl-getrecord.xml", 1],
  ])(
    "%s gives %i records, and nothing more the second time",
    { timeout: 60_000 },
    async (name, created, skipped = 0) => {
      const { report, again } = await real(name);
      expect(counts(report)).toEqual([created, 0, 0, skipped]);
      expect(report.problems.filter(({ severity }) => severity === "error")).toEqual([]);
      expect(counts(await again())).toEqual([0, 0, created, skipped]);
    },
  );

  test.each(["xml", "mrk"])("the same records as .%s change nothing", async (extension) => {
    const { again } = await importedFrom(shared("data", "marc/loc-prokudin-gorskii.utf8.mrc"), {
      collection: "Russia",
    });
    expect(counts(await again(shared("data", `marc/derived/loc-prokudin-gorskii.${extension}`)))).toEqual([
      0, 0, 12, 0,
    ]);
  });

  test.each(["collection/Metadaten_Mylius.csv", "ead/duke-stryker-photographs.xml"])(
    "%s goes out as valid MARCXML and EAD",
    { timeout: 60_000 },
    async (name) => {
      const { catalogue } = await real(name);
      for (const format of ["marcxml", "ead"])
        expect(schemaFaults(format, [(await exported(catalogue, format)).text])).toBe("");
    },
  );
});
