import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { exportTo } from "../../../src/catalogue/export/export.ts";
import { exported, imported, importedFrom, labels, sampleCatalogue } from "../../support/exchange.ts";
import { counts } from "../../support/importing.ts";
import { describeNeeding } from "../../support/needs.ts";
import { file, scratch } from "../../support/scratch.ts";
import { schemaFaults, texts } from "../xml/support.ts";

const aid = (components, after = "") => `<!DOCTYPE ead PUBLIC "+//ISBN 1-931666-00-8//DTD ead.dtd//EN" "ead.dtd">
<ead><eadheader><eadid>h1</eadid></eadheader><archdesc level="fonds">
<did><unittitle>Harbour, <unitdate normal="1900/1910">the early years</unitdate></unittitle></did>
<dsc>${components}</dsc>${after}</archdesc></ead>`;

const c = (title, inside = "", attributes = "", did = "") =>
  `<c ${attributes}><did><unittitle>${title}</unittitle>${did}</did>${inside}</c>`;

const pathOf = ({ ancestors, title, kind }) =>
  `${[...ancestors.slice(1).map(({ label }) => label), title].join("/")} ${kind}`;

test("components keep their hierarchy and order, and those that read alike stay apart", async () => {
  const { views, again, titled } = await imported(
    aid(
      c("Ships", c("Zulu") + c("Alpha") + c("Alpha")) +
        c("Empty", "", 'level="series"') +
        c("Caf&eacute;, May 12, 1953"),
      "<scopecontent><head>Scope</head><p>One <emph>t</emph>wo.</p><p>Three<lb/>four</p></scopecontent>",
    ),
  );
  expect(views.map(pathOf)).toEqual([
    "Harbour collection",
    "Harbour/Ships grouping",
    "Harbour/Ships/Zulu item",
    "Harbour/Ships/Alpha item",
    "Harbour/Ships/Alpha item",
    "Harbour/Empty grouping",
    "Harbour/Café, May 12, 1953 item",
  ]);
  expect(titled("Harbour")).toMatchObject({
    date: { text: "the early years", edtf: "1900/1910" },
    document: { description: "One two.\n\nThree four" },
  });
  expect(views.at(-1).date.edtf).toBe("1953-05-12");
  expect(counts(await again())).toEqual([0, 0, 7, 0]);
});

test("a component that is put in between changes no other", async () => {
  const { again } = await imported(aid(c("One", "", 'id="d1e5"') + c("Two", "", 'id="d1e9"')));
  const later = aid(c("New", "", 'id="d1e5"') + c("One", "", 'id="d1e9"') + c("Two", "", 'id="d1e13"'));
  expect(counts(await again(file("other.xml", later)))).toEqual([1, 0, 3, 0]);
});

test("with a collection named, the finding aid is a grouping in it", async () => {
  const { items } = await imported(aid(c("One")), { collection: "Gifts" });
  expect(items.map(pathOf)).toEqual(["Gifts/Harbour/One item"]);
});

test("nothing internal, and no container or donor, becomes public", async () => {
  const { views, publicText } = await imported(
    aid(
      c("SECRET-1", c("SECRET-2", "", 'audience="external"'), 'audience="internal"') +
        `<dsc audience="internal">${c("SECRET-3")}</dsc>` +
        c(
          'Quay <persname audience="internal">SECRET-4</persname>',
          `<scopecontent><p>Boats</p><p audience="internal">SECRET-5</p></scopecontent><acqinfo><p>SECRET-6</p></acqinfo>
           <odd><p>SECRET-7</p></odd>`,
          "",
          '<container type="box">SECRET-8</container><origination label="source"><persname>SECRET-9</persname></origination>',
        ),
    ),
  );
  expect(new Set(JSON.stringify(views).match(/SECRET-./g)).size).toBe(9);
  expect(await publicText()).toContain("Boats");
  expect(await publicText()).not.toContain("SECRET");
});

test("a gift stays private inside the custodial history, and under a label in another language", async () => {
  const custody = "<custodhist><p>Kept by the studio.</p><acqinfo><p>SECRET-1</p></acqinfo></custodhist>";
  const giver = '<origination label="Donateur"><persname>SECRET-2</persname></origination>';
  const { views, publicText } = await imported(aid(c("Quay", custody, "", giver)));
  expect(new Set(JSON.stringify(views).match(/SECRET-./g)).size).toBe(2);
  expect(await publicText()).toContain("Kept by the studio.");
  expect(await publicText()).not.toContain("SECRET");
});

test("conditions of access hide the images below them, even when internal or stated last", async () => {
  const closed = '<descgrp audience="internal"><accessrestrict><p>Closed.</p></accessrestrict></descgrp>';
  const open = "<accessrestrict><p>Collection is open for research.</p></accessrestrict>";
  const { items, publicText } = await imported(
    aid(c("Box", c("Hidden", '<dao href="https://example.org/1.jpg"/>') + closed) + c("Shown", open)),
  );
  expect(items.map(({ access }) => access.images)).toEqual([false, true]);
  expect(await publicText()).not.toContain("example.org");
});

test("a cut-off finding aid is refused", () =>
  expect(imported(aid(c("One")).slice(0, -20))).rejects.toThrow(/records\.dat line 4: is cut off/));

test("an export comes back with its hierarchy, and what was staff-only still is", async () => {
  const { catalogue, staff, item } = await sampleCatalogue();
  const { titled, publicText, views } = await importedFrom((await exported(catalogue, "ead")).path);
  const [before, after] = [await staff.view(item), titled("The quay")];
  expect(views).toHaveLength(6);
  expect(after.ancestors.map(({ label }) => label)).toEqual(["T&T Museum", "Harbour", "The album"]);
  for (const name of ["otherTitles", "description", "copyright", "restrictions"])
    expect(after.document[name]).toEqual(before.document[name]);
  expect(labels(after, [after.creators[0].actor])).toEqual(["Roe, Ada"]);
  expect(after.physicalImages[0].document).toMatchObject({
    process: "daguerreotype",
    permanentLocation: "SECRET-SHELF",
  });
  expect(await publicText()).not.toContain("SECRET");
  expect((await exported(catalogue, "ead", { public: true })).text).not.toContain("SECRET");
});

test("a query keeps the levels above its hits, and several collections need a folder", async () => {
  const { catalogue, add, institute } = await sampleCatalogue();
  const { text } = await exported(catalogue, "ead", { query: { text: "kade" } });
  expect(texts(text, "unittitle").slice(0, 3)).toEqual(["Harbour", "The album", "The quay"]);
  await add("collection", institute, {});
  await expect(exported(catalogue, "ead")).rejects.toThrow(/there are 2, so it needs a folder/);
  const folder = scratch();
  await exportTo(catalogue, folder, { format: "ead" });
  expect(readdirSync(folder)).toHaveLength(2);
});

describeNeeding(["shared", "xmllint"], "the EAD schema", () => {
  test("accepts staff and public exports", async () => {
    const { catalogue } = await sampleCatalogue();
    const exports = [{}, { public: true, baseUrl: "https://example.org" }].map((each) =>
      exported(catalogue, "ead", each),
    );
    expect(
      schemaFaults(
        "ead",
        (await Promise.all(exports)).map(({ text }) => text),
      ),
    ).toBe("");
  });
});
