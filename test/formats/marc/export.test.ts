import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { provider } from "../../server/oai/support.ts";
import { exported, importedFrom, labels, sampleCatalogue } from "../../support/exchange.ts";
import { importingCatalogue } from "../../support/importing.ts";
import { describeNeeding } from "../../support/needs.ts";
import { schemaFaults } from "../xml/support.ts";

const sample = await sampleCatalogue();
const { catalogue } = sample;
const forms = ["marc", "marcxml", "mrk"];

test("a collection dated 1923 has a single date in a field 008 of 40 characters", async () => {
  const { text } = await exported(catalogue, "mrk", { public: true });
  const coded = [...text.matchAll(/^=LDR {2}.{5}(.{5}).*\n.*\n.*\n=008 {2}\d{6}(.*)$/gm)].map(
    ([, leader, rest]) => `${leader}|${rest.replaceAll("\\", " ")}`,
  );
  expect(coded).toContain("nkc a|s1923    xx nnn            inzxx d");
  expect(coded).toContain("nkm a|e18510304xx nnn            inzxx d");
  expect(coded).toContain("nkd a|nuuuuuuuuxx nnn            inzxx d");
  expect(coded).toContainEqual(expect.stringMatching(/^nkm a\|quuuu1\d{3}xx nnn {12}indut d$/));
});

test.each(forms)("titles in three languages, and the hierarchy, come back from %s", async (form) => {
  const { titled, report } = await importedFrom((await exported(catalogue, form)).path);
  const [before, after] = [await sample.staff.view(sample.item), titled("The quay")];
  expect(report.created).toBe(6);
  for (const name of ["otherTitles", "description", "copyright", "restrictions"])
    expect(after.document[name]).toEqual(before.document[name]);
  expect([after.code, after.date]).toEqual([before.code, before.date]);
  expect(after.ancestors.slice(1).map(({ label }) => label)).toEqual(["Harbour", "The album"]);
  expect(labels(after, [after.creators[0].actor, ...after.document.subjects])).toEqual(["Roe, Ada", "Quays -- Norway"]);
  expect(after.physicalImages[0].document).toMatchObject({
    process: "daguerreotype",
    dimensions: [{ height: 8, width: 7.5, unit: "cm" }],
  });
  expect(titled('A < "B" & $C {acute} \\ ]]>')).toBeDefined();
});

test("what is staff-only is absent from a public export, and marked private in a staff one", async () => {
  for (const form of forms) expect((await exported(catalogue, form, { public: true })).text).not.toContain("SECRET");
  expect((await exported(catalogue, "mrk")).text.match(/^.*SECRET-(?!DRAFT).*$/gm)).toEqual([
    "=541  0\\$aSECRET-DONOR$cgift",
    "=583  0\\$ano download until 2040-01-01$xSECRET-REASON",
  ]);
});

test("a physical description, a heading's subdivisions and labelled addresses go out as they came in", async () => {
  const fields = [
    "=300  \\\\$a1 glass negative :$bb&w ;$c13 x 18 cm.",
    "=650  \\0$aBridges$zNorway$xRepairing$y1900-1910$vPictorial works",
    "=856  41$yResearch image$uhttps://example.org/7.jpg$qimage/jpeg",
    "=856  4\\$yFinding aid, part 2$uhttps://example.org/aid",
  ];
  const { catalogue, load, byCode, edit } = await importingCatalogue();
  await load(["=LDR  00000nkm\\a2200000\\a\\4500", "=001  7", "=245  00$aBridge", ...fields], {}, "in.mrk");
  const written = async (from) => (await exported(from, "mrk")).text.match(/^=(300|340|650|856).*/gm);
  expect(await written(catalogue)).toEqual(fields);
  const again = await importingCatalogue();
  await again.load([(await exported(catalogue, "mrk")).text], {}, "out.mrk");
  expect(await written(again.catalogue)).toEqual(fields);

  const dimensions = [{ height: 9, width: 12, unit: "cm" }];
  await edit((await byCode("7")).physicalImages[0].id, { dimensions, process: "ambrotype" });
  expect((await written(catalogue)).slice(0, 2)).toEqual([
    "=300  \\\\$a1 glass negative :$bb&w ;$c9 x 12 cm",
    "=340  \\\\$dambrotype",
  ]);
});

describeNeeding(["shared", "xmllint", "yaz-marcdump", "marclint"], "others' checks", () => {
  test("the schema accepts the file and the OAI-PMH replies", async () => {
    const { text } = await exported(catalogue, "marcxml", { baseUrl: "https://example.org" });
    expect(schemaFaults("marcxml", [text])).toBe("");
    const page = await (await provider({}, sample)).ask("verb=ListRecords&metadataPrefix=marcxml");
    expect(page).toContain("De kade");
    expect(schemaFaults("oai", [page])).toBe("");
  });

  test("yaz-marcdump and marclint have no complaint", async () => {
    const { path } = await exported(catalogue, "marc", { baseUrl: "https://example.org" });
    const run = (...command) => spawnSync(command[0], [...command.slice(1), path], { encoding: "utf8" });
    expect(run("yaz-marcdump", "-n")).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(run("marclint", "--quiet").stdout).toMatch(/^\s*Recs\s+Errs.*\n[- ]+\n\s+6\s+0 /);
  });
});
