import { expect, test } from "vitest";
import { findingsFor } from "../../../src/standards/style-rules.ts";
import { judge } from "./support.ts";

const cited = (source) => `A wharf. (Information taken from: ${source})`;

test.each([
  ["title", "[Wharf at Bowen]", "5.2", "Wharf at Bowen"],
  ["title", "The wharf at Bowen", "5.5", "Wharf at Bowen"],
  ["title", "The Gap, Brisbane", "5.5", null],
  ["title", "A Company on parade", "5.5", null],
  ["title", "HMAS Wattle at Bowen", "5.6", "Wattle (ship) at Bowen"],
  ["title", "SS Empress of India", "5.6", null],
  ["title", "Wharf at Bowen, 1911.", "4.5.2", "Wharf at Bowen, 1911"],
  ["title", "Street scene, 1911", "5.3", null],
  ["title", "Bowen : A town remembered", "4.4.2", "Bowen : a town remembered"],
  ["title", "WHARF AT BOWEN", "4.4.1", null],
  ["title", "wharf at Bowen", "4.4.1", "Wharf at Bowen"],
  ["title", "Wharf in north queensland", "4.4.1", "Wharf in north Queensland"],
  ["title", "Crowd on ANZAC Day", "4.4.1", "Crowd on Anzac Day"],
  ["title", "Staff of the C.S.I.R.O. at work", "4.5.2", "Staff of the CSIRO at work"],
  ["title", "Mrs. Oakes at home", "4.5.2", "Mrs Oakes at home"],
  ["title", "Summit of Mt Larcom", "4.5.1", "Summit of Mt. Larcom"],
  ["title", "Home of T.R. Oakes", "4.5.1", "Home of T. R. Oakes"],
  ["title", "Boats in the harbor", "4.3.1", "Boats in the harbour"],
  ["title", "Wharf , Bowen", "4.10.1", "Wharf, Bowen"],
  ["title", "Unknown boy on a pony", "4.9.1", "Unidentified boy on a pony"],
  ["title", "Kanakas cutting cane", "4.12.5", null],
  ["title", "Wharf, circa 1911", "4.8.2", "Wharf, ca. 1911"],
  ["title", "Wharf in the 1910's", "4.8.3", "Wharf in the 1910s"],
  ["title", "Wharf, 1914-18", "4.8.1", "Wharf, 1914-1918"],
  ["title", "Wharf, 3rd May 1911", "4.8.1", "Wharf, 3 May 1911"],
  ["title", "Wharf, May 3, 1911", "4.8.1", "Wharf, 3 May 1911"],
  ["title", "Wharf, 3 Aug. 1911", "4.8.1", "Wharf, 3 August 1911"],
  ["title", "Wharf, 3/4/1911", "4.8.1", null],
  ["description", "A wharf", "4.5.1", "A wharf."],
  ["description", "A long wharf. the tide is out.", "4.4.1", "A long wharf. The tide is out."],
  ["description", "A long wharf. (It burned down).", "4.5.1", "A long wharf. (It burned down.)"],
  ["description", 'A sign says "Gray harbor".', "4.6.1", "A sign says 'Gray harbor'."],
  ["description", "The schooner 'Wattle' at anchor.", "4.6.3", "The schooner Wattle at anchor."],
  ["description", "He carries something.", "4.10.3", null],
  ["description", "A wharf. Caption - 'Low tide'.", "10.11", "A wharf. Caption: 'Low tide'."],
  [
    "description",
    "A wharf. Description supplied with photo",
    "10.16",
    "A wharf. (Description supplied with photograph.)",
  ],
  ["description", "A wharf (Source: Ports, 1950).", "10.19", null],
  ["description", cited("T. Oakes, Ports, 1950, p. 4"), "10.21", cited("T. Oakes, Ports, 1950")],
  ["description", cited("Thomas Oakes, Ports, 1950"), "10.20", null],
  ["description", cited("Port news, May 3, 1950"), "10.22", null],
  ["description", cited("Ports, 2001, <http://example.org/a>"), "10.27", null],
  [
    "description",
    cited("Ports, 2001, retrieved 3 May 2005, from http://example.org/a"),
    "10.28",
    cited("Ports, 2001, retrieved 3 May 2005, from <http://example.org/a>"),
  ],
  ["date", "c1911", "4.8.2", "ca. 1911"],
  ["date", "about 1911", "8.20", "ca. 1911"],
  ["date", "1911/2", "4.8.1", "1911/1912"],
  ["date", "1921-4", "4.8.1", "1921-1924"],
  ["date", "23.5.1911", "4.8.1", "23 May 1911"],
  ["date", "1910's", "4.8.3", "1910s"],
  ["creator", "Thomas Oakes", "6.8", "Oakes, Thomas"],
  ["creator", "Thomas Oakes, Gympie", "6.24", "Oakes, Thomas"],
  ["creator", "Wu Ming-li", "6.8", null],
  ["creator", "Rev. Thomas Oakes", "6.13", "Oakes, Thomas"],
  ["creator", "Oakes, Dr Thomas", "6.13", "Oakes, Thomas"],
  ["creator", "Mrs Oakes", "6.14", "Oakes, Mrs"],
  ["creator", "Mrs T. R. Oakes", "6.15", "Oakes, T. R., Mrs"],
  ["creator", "Oakes, T.R.", "4.5.1", "Oakes, T. R."],
  ["creator", "Oakes, Thomas, born 1850", "6.10", "Oakes, Thomas, b. 1850"],
  ["creator", "Oakes & Sons", "6.21", "Oakes & Sons"],
  ["contributor", "The Wattle Studio", "6.27", "Wattle Studio"],
  ["contributor", "Wattle Studio, Bowen", "6.20", "Wattle Studio"],
  ["place", "Bowen, Qld", "8.6", "Bowen, Queensland"],
  ["place", "Seattle, WA", "8.6", null],
  ["place", "Queensland", "8.3", null],
  ["place", "Bowen area, Queensland", "8.7", "Bowen District, Queensland"],
  ["place", "Toowong, Queensland", "8.11", null],
  ["place", "Herbert St., Bowen, Queensland", "8.14", "Herbert Street, Bowen, Queensland"],
  ["place", "Corner of Bay and Hill Roads, Bowen", "8.16", "Bay Road, Bowen | Hill Road, Bowen"],
  ["format", "Copy print : sepia", "4.4.2", "copy print : sepia"],
  ["format", "postcard: sepia", "11.4", "postcard : sepia"],
  ["format", "postcard : black and white", "11.3", "postcard : b&w"],
  ["format", "postcard : colour", "11.4", "postcard : col."],
  ["format", "postcard : sepia ; 9 x 14cm", "11.4", "postcard : sepia ; 9 x 14 cm."],
  ["accession", "90 - 12", "14.3", "90-12"],
  ["type", "photo", "15.1", null],
  ["APT", "wharves; boats", "19.4", null],
  ["JOL", "Bowen--Wharves", "19.10", "Bowen – Wharves"],
  ["JOL", "Wharves, timber", "19.11", "Wharves, Timber"],
  ["JOL", "Wharves 1900-1910", "19.13", "Wharves, 1900-1910"],
  ["LCNA", "Oakes, Thomas", "19.16", "Oakes, Thomas"],
  ["LCSH", "Don Bridge (Bowen, Queensland)", "A.2", "Don Bridge (Bowen, Qld.)"],
  ["LCSH", "Don Bridge", "A.4", null],
  ["LCSH", "Wattle (Qld., homestead)", "A.12", "Wattle (Qld. : Homestead)"],
  ["LCSH", "Wattle Downs Station", "A.14", null],
  ["LCSH", "Second World War", "A.17", "World War, 1939-1945"],
])("the %s %j breaks %s", (element, text, rule, fix) => {
  expect(judge(element, text)).toContainEqual([rule, fix]);
  if (fix && !["6.21", "8.16", "19.16"].includes(rule)) expect(judge(element, fix)).toEqual([]);
});

test.each([
  ["title", "Wharf at Bowen, Qld."],
  ["title", "Labor Party picnic at Victor Harbor"],
  ["title", "Gray family at home"],
  ["title", "A. T. Oakes at home"],
  ["title", "U.S. Army camp at Bowen"],
  ["title", "Shops at 1920-22 Bay Road"],
  ["title", "Men of the 9th Battalion, 19th century"],
  ["description", "A banner reads 'The boys' color party, c. 1911'."],
  ["description", "A wharf. Caption: the harbor, Xmas '11"],
  ["description", 'A plate of 8" x 10", negative no. 1912-14.'],
  ["description", "A sign reads 'Say \"no\" now'."],
  ["description", "It is lettered.'The harbor, Nov. 3, 1911' in ink."],
  ["description", cited("Ports : a guide, 3 May 2001, retrieved 4 May 2005, from <http://example.org/a?b=A)Y$>")],
  ["title", "Portrait of U.S. Army officers"],
  ["date", "1911-05"],
  ["place", "St Lucia, Brisbane, Queensland"],
  ["place", "Cobb and Co Road, Bowen, Queensland"],
  ["place", "Murray Bridge, South Australia"],
  ["LCSH", "Railway bridges"],
])("the %s %j is left alone", (element, text) => expect(judge(element, text)).toEqual([]));

test("a finding points to its entry, and its fix changes a copy of the document", () => {
  const document = { otherTitles: [{ note: "empty" }, { title: "The wharf", note: "caption" }] };
  const subject = { kind: "item", document, linked: () => undefined };
  const [finding] = findingsFor("queensland", subject);
  expect(finding).toMatchObject({ path: "item.otherTitles.title", index: 1 });
  expect(finding.fix.apply(document, []).otherTitles).toEqual([{ note: "empty" }, { title: "Wharf", note: "caption" }]);
  expect(document.otherTitles[1].title).toBe("The wharf");
  expect(findingsFor("sepiades", subject)).toEqual([]);
});

test.each([
  ["item", { title: "Wharf at Bowen", description: "Wharf at Bowen." }, "10.4"],
  ["item", { title: "Aboriginal stockmen at Bowen" }, "4.12.3"],
  ["item", { copyright: { statement: "Out of copyright.", holders: [{ actor: "x" }] } }, "17.1"],
  ["item", { copyright: { statement: "© Wattle Studio" } }, "16.4"],
  ["photograph", { history: "Bought at auction." }, "20.1"],
])("the %s %j breaks %s", (kind, document, rule) => {
  const findings = findingsFor("queensland", { kind, document, linked: () => undefined });
  expect(new Set(findings.map((finding) => finding.rule))).toEqual(new Set([rule]));
});
