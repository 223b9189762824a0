import { expect, test } from "vitest";
import { imported, labels } from "../../support/exchange.ts";

test("reads the structured dates, extents and names of EAD3", async () => {
  const { items, publicText } = await imported(`<ead xmlns="http://ead3.archivists.org/schema/"><control/>
    <archdesc level="item"><did><unittitle>The quay <genreform><part>Views</part></genreform></unittitle>
    <repository><corpname><part>Harbour Museum</part></corpname></repository>
    <origination><persname relator="pht"><part localtype="forename">Ada</part><part localtype="surname">Roe</part>
      <part localtype="dates">1820-1890</part></persname></origination>
    <unitdatestructured><daterange><fromdate>1870</fromdate><todate standarddate="1875"/></daterange></unitdatestructured>
    <unitdatestructured audience="internal"><datesingle>SECRET-DATE</datesingle></unitdatestructured>
    <physdescset><physdescstructured><quantity>1</quantity><unittype>print</unittype><physfacet>albumen</physfacet>
      <dimensions unit="cm">9 x 12</dimensions></physdescstructured></physdescset></did>
    <scopecontent><p><![CDATA[<p>Boats.</p><p>Nets.</p>]]></p></scopecontent>
    <controlaccess><subject><part>Quays</part><part>Norway</part><part audience="internal">SECRET-PART</part></subject>
      <persname relator="dnr"><part>SECRET-DONOR</part></persname></controlaccess></archdesc></ead>`);
  const [quay] = items;
  expect(quay).toMatchObject({
    title: "The quay",
    date: { edtf: "1870/1875" },
    creators: [{ function: "photographer" }],
  });
  expect(quay.ancestors[0].label).toBe("Harbour Museum");
  expect(quay.document.description).toBe("Boats.\n\nNets.");
  expect(quay.linked[quay.creators[0].actor].document).toMatchObject({ name: "Roe, Ada", lifeDates: "1820-1890" });
  expect(labels(quay, [...quay.document.subjects, ...quay.document.classification])).toEqual([
    "Quays -- Norway",
    "Views",
  ]);
  expect(quay.physicalImages[0].document).toMatchObject({
    process: "albumen print",
    dimensions: [{ height: 9, unit: "cm" }],
  });
  expect(await publicText()).toContain("The quay");
  expect(await publicText()).not.toContain("SECRET");
});

test.each([
  ["<legalstatus><p>Public records</p></legalstatus>", true],
  ["<legalstatus><p>Archives privées</p></legalstatus>", true],
  ["<accessrestrict><legalstatus>Not Public Record(s)</legalstatus></accessrestrict>", true],
  ["<accessrestrict><legalstatus>Public records</legalstatus><p>Closed until 2090.</p></accessrestrict>", false],
  ["<legalstatus><p>Public records, confidential</p></legalstatus>", false],
])("%s is open: %s", async (status, isOpen) => {
  const { items } = await imported(`<ead xmlns="http://ead3.archivists.org/schema/"><control/>
    <archdesc level="item"><did><unittitle>The quay</unittitle></did>${status}</archdesc></ead>`);
  expect(items[0].access.images).toBe(isOpen);
});
