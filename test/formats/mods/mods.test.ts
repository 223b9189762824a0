import { expect, test } from "vitest";
import { openTextFile } from "../../../src/formats/common/text-file.ts";
import { modsRecords } from "../../../src/formats/mods/read.ts";
import { exported, imported, importedFrom, labels, sampleCatalogue } from "../../support/exchange.ts";

const collection = (...records) =>
  `<modsCollection xmlns="http://www.loc.gov/mods/v3">${records.map((each) => `<mods>${each}</mods>`).join("")}</modsCollection>`;
const titled = (title, more = "") => `<titleInfo><title>${title}</title></titleInfo>${more}`;

test("reads a record, and keeps what is internal or has no element from the public", async () => {
  const { items, publicText } = await imported(
    collection(`<titleInfo type="translated" lang="dut"><title>De kade</title></titleInfo>
      <titleInfo><nonSort>The </nonSort><title>quay</title><subTitle>low tide</subTitle></titleInfo>
      <identifier type="uuid">SECRET-UUID</identifier><identifier type="local">Q-1</identifier>
      <name type="personal"><namePart type="given">Ada</namePart><namePart type="family">Roe</namePart>
        <namePart type="date">1820-1890</namePart><role><roleTerm type="code">pht</roleTerm></role></name>
      <name><namePart>SECRET-DONOR</namePart><role><roleTerm>Donor</roleTerm></role></name>
      <originInfo><dateCreated point="start">1870</dateCreated><dateCreated point="end">1875</dateCreated></originInfo>
      <originInfo eventType="digitization"><dateCreated>2019</dateCreated></originInfo>
      <physicalDescription><extent>1 photographic print : albumen ; 9 x 12 cm.</extent></physicalDescription>
      <abstract>&lt;p&gt;Boats.&lt;/p&gt;</abstract><abstract shareable="no">SECRET-ABSTRACT</abstract>
      <note displayLabel="Internal">SECRET-NOTE</note><note type="funding">SECRET-FUND</note>
      <subject authority="lcsh"><topic>Quays</topic><geographic>Norway</geographic></subject>
      <relatedItem type="host" displayLabel="private">${titled("SECRET-HOST")}</relatedItem>
      <location><shelfLocator>SECRET-SHELF</shelfLocator></location>
      <accessCondition type="use and reproduction">https://creativecommons.org/licenses/by/4.0/</accessCondition>`),
  );
  const [quay] = items;
  expect(quay).toMatchObject({ title: "The quay: low tide", code: "Q-1", date: { edtf: "1870/1875" } });
  expect(quay.document).toMatchObject({ description: "Boats.", otherTitles: [{ title: "De kade", language: "nl" }] });
  expect(quay.document.dates).toHaveLength(1);
  expect(quay.creators).toMatchObject([{ function: "photographer" }]);
  expect(quay.linked[quay.creators[0].actor].document).toMatchObject({ name: "Roe, Ada", lifeDates: "1820-1890" });
  expect(labels(quay, [...quay.document.subjects, quay.document.places[0].place])).toEqual([
    "Quays -- Norway",
    "Norway",
  ]);
  expect(quay.physicalImages[0].document).toMatchObject({ process: "albumen print", dimensions: [{ height: 9 }] });
  expect(JSON.stringify(quay).match(/SECRET-\w+/g)).toEqual(
    expect.arrayContaining(["UUID", "ABSTRACT", "NOTE", "FUND", "SHELF"].map((word) => `SECRET-${word}`)),
  );
  expect(await publicText()).toContain("The quay");
  expect(await publicText()).not.toContain("SECRET");
});

test("a condition of access holds a record back, unless it says that the record is open", async () => {
  const condition = (type, text) => `<accessCondition type="${type}">${text}</accessCondition>`;
  const { publicText } = await imported(
    collection(
      titled("Closed", condition("restriction on access", "Only with the family's consent")),
      titled("Embargoed", condition("use and reproduction", "Embargoed until 2090")),
      titled("Shown", condition("restriction on access", "Open and available for research.")),
    ),
  );
  expect((await publicText()).match(/(?<="title":")(Closed|Embargoed|Shown)/g)).toEqual(["Shown", "Shown"]);
});

test("each description in METS gets the largest pictures of its own division", async () => {
  const section = (id) => `<dmdSec ID="${id}"><mdWrap><xmlData><mods>${titled(id)}</mods></xmlData></mdWrap></dmdSec>`;
  const files = (use) =>
    `<fileGrp USE="${use}">${[1, 2].map((n) => `<file ID="${use}${n}"><FLocat href="https://example.org/${use}${n}"/></file>`).join("")}</fileGrp>`;
  const division = (id, n) => `<div DMDID="${id}"><fptr FILEID="THUMBS${n}"/><fptr FILEID="MAX${n}"/></div>`;
  const xml = `<mets>${section("a")}${section("b")}<fileSec>${files("THUMBS")}${files("MAX")}</fileSec>
    <structMap><div>${division("a", 2)}${division("b", 1)}</div></structMap></mets>`;
  const pictures = [];
  for await (const record of modsRecords(await openTextFile({ name: "m.xml", open: () => [Buffer.from(xml)] })))
    pictures.push(record.pictures);
  expect(pictures).toEqual([["https://example.org/MAX2"], ["https://example.org/MAX1"]]);
});

test("the public export reads back with its hierarchy, and holds nothing private", async () => {
  const { catalogue } = await sampleCatalogue();
  const { path, text } = await exported(catalogue, "mods", { public: true });
  expect(text).not.toContain("SECRET");
  const { titled, again } = await importedFrom(path);
  const quay = titled("The quay");
  expect(quay.ancestors.map(({ label }) => label)).toEqual(["T&T Museum", "Harbour", "The album"]);
  expect(quay).toMatchObject({
    code: "D/1",
    date: { text: "4 March 1851" },
    document: { description: "Boats.\n\nNets." },
  });
  expect(quay.document.otherTitles).toHaveLength(3);
  expect(quay.copyright.licence).toBe("https://creativecommons.org/licenses/by/4.0/");
  expect(labels(quay, [quay.creators[0].actor, ...quay.document.subjects])).toEqual(["Roe, Ada", "Quays -- Norway"]);
  expect(quay.physicalImages[0].document).toMatchObject({ process: "daguerreotype", dimensions: [{ width: 7.5 }] });
  expect(await again()).toMatchObject({ created: 0, updated: 0 });
});

test("the staff's export carries a restriction with its effect and its end", async () => {
  const { catalogue } = await sampleCatalogue();
  const { titled } = await importedFrom((await exported(catalogue, "mods")).path);
  expect(titled("The quay").document.restrictions).toEqual([
    { effect: "no download", until: "2040-01-01", note: "SECRET-REASON" },
  ]);
});
