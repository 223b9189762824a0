import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openTextFile } from "../../../src/formats/common/text-file.ts";
import { readIso2709, writeIso2709 } from "../../../src/formats/marc/iso2709.ts";
import { decodeMarc8 } from "../../../src/formats/marc/marc8.ts";
import { marcxmlElement, marcxmlRoot, readMarcxml } from "../../../src/formats/marc/marcxml.ts";
import { openMrkFile, readMrk, writeMrk } from "../../../src/formats/marc/mrk.ts";
import { xmlDocument } from "../../../src/formats/xml/write.ts";
import { describeNeeding, shared } from "../../support/needs.ts";

async function all(readings) {
  const list = [];
  for await (const reading of readings) list.push(reading);
  return list;
}

const input = (bytes) => ({ name: "a", open: () => [Buffer.from(bytes)] });
const readers = {
  marc: (bytes, encoding) => all(readIso2709([bytes.subarray(0, 30), bytes.subarray(30)], encoding)),
  marcxml: async (bytes) => all(readMarcxml(await openTextFile(input(bytes)))),
  mrk: async (bytes) => all(readMrk(await openMrkFile(input(bytes)))),
};
const writers = {
  marc: writeIso2709,
  marcxml: (record) => Buffer.from(xmlDocument(marcxmlElement(record, marcxmlRoot), { indent: true })),
  mrk: (record) => Buffer.from(writeMrk(record)),
};

const leader = "00000nkm a2200000 i 4500";
const pieces = [...'ab $\\{}&<"é東😀=', "{dollar}", "{acute}", "&#x0041;"];
const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 });
const field = fc.oneof(
  fc.record({ tag: fc.constantFrom("001", "008"), value: text }),
  fc.record({
    tag: fc.constantFrom("100", "245", "999"),
    indicators: fc.constantFrom("  ", "10", " 7"),
    subfields: fc.array(fc.tuple(fc.constantFrom("a", "z", "2"), text), { minLength: 1 }),
  }),
);
const records = fc.array(field, { minLength: 1 }).map((fields) => ({ leader, fields }));

test.each(Object.keys(writers))("any record comes back from %s", (form) =>
  fc.assert(
    fc.asyncProperty(records, async (record) => {
      expect((await readers[form](writers[form](record))).map((each) => each.record.fields)).toEqual([record.fields]);
    }),
    { seed: 2709, numRuns: 200 },
  ),
);

test.each(Object.keys(writers))("damaged %s is read, named or refused", (form) =>
  fc.assert(
    fc.asyncProperty(records, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 5 }), async (record, faults) => {
      const bytes = writers[form](record);
      for (const [at, byte] of faults) bytes[at % bytes.length] = byte;
      const result = await readers[form](bytes).catch((error) => error);
      if (result instanceof Error) expect(result.name).toBe("Refusal");
      else for (const reading of result) expect(reading.damage?.message ?? reading.record.leader).toBeTypeOf("string");
    }),
    { seed: 21, numRuns: 200 },
  ),
);

/** A binary record whose title is these bytes. */
function binary(title, coding = " ") {
  const subfields = [["a", "~".repeat(title.length)]];
  const bytes = writeIso2709({ leader, fields: [{ tag: "245", indicators: "00", subfields }] });
  bytes.write(title, bytes.indexOf("~"), "latin1");
  bytes.write(coding, 9);
  return bytes;
}

const titles = (readings) => readings.map(({ record, damage }) => damage?.message ?? record.fields[0].subfields[0][1]);

test.each([
  ["MARC-8", "\xa1\xe2od\xe2z", " ", /^Łódź$/],
  ["MARC-8 called UTF-8", "Caf\xe2e", "a", /^Café$/],
  ["UTF-8 called MARC-8", "Caf\xc3\xa9", " ", /^Café$/],
  ["Cyrillic", "\x1b(NmIR\x1b(B &#x20AC;", " ", /^Мир €$/],
  ["an unknown set", "\x1b(Zabc", " ", /character set that MARC-8 lacks \(1B285A\), in field 245/],
  ["Latin-1", "Caf\xe9 in Gen\xe8ve", " ", /neither UTF-8 nor MARC-8/],
  ["broken UTF-8", "\xc3\xa9t\xc3", "a", /neither UTF-8 nor MARC-8/],
])("character sets: %s", async (_, title, coding, expected) => {
  expect(titles(await readers.marc(binary(title, coding)))[0]).toMatch(expected);
});

test("--encoding settles another character set", async () => {
  expect(titles(await readers.marc(binary("M\xfcller"), "windows-1252"))).toEqual(["Müller"]);
});

test("stray bytes, wrong lengths and a cut-off record do not cost the others", async () => {
  const edited = Buffer.from(binary("Two").toString().replace("Two", "Second"));
  const parts = ["\ufeff", binary("One"), "\r\n", edited, binary("Lost").subarray(0, -4), binary("Four"), "\n\x1a"];
  expect(titles(await readers.marc(Buffer.concat(parts.map((part) => Buffer.from(part)))))).toEqual([
    "One",
    "Second",
    expect.stringMatching(/at byte 100 is cut off/),
    "Four",
  ]);
});

test("MARCMaker's names, wrapped lines and raw MARC-8 are read", async () => {
  const mrk = (title) => `=LDR  ${leader}\r\n=245  00$a${title}\r\n`;
  expect(titles(await readers.mrk(mrk("{Lstrok}{acute}od{acute}z {eacute}\r\n ø {dollar}5")))).toEqual(["Łódź é ø $5"]);
  expect(titles(await readers.mrk(mrk("Pasted").replaceAll(" ", "\u00a0")))).toEqual(["Pasted"]);
  expect(titles(await readers.mrk(Buffer.from(mrk("Caf\xe2e"), "latin1")))).toEqual(["Café"]);
  expect(titles(await readers.mrk(Buffer.from(mrk("Caf\xe9 M\xfcller"), "latin1")))).toEqual(["Café Müller"]);
});

test("a long note is split, and what cannot be is refused", async () => {
  const write = (tag, length) =>
    writeIso2709({ leader, fields: [{ tag, indicators: "  ", subfields: [["a", "éé ".repeat(length).trim()]] }] });
  const [{ record }] = await readers.marc(write("520", 5000));
  expect(record.fields.map(({ subfields }) => subfields[0][1]).join(" ")).toBe("éé ".repeat(5000).trim());
  expect(() => write("245", 5000)).toThrow(/Field 245.*9999 bytes/);
  expect(() => write("520", 25_000)).toThrow(/99999 bytes/);
});

test("a diacritic follows its letter", () => expect(decodeMarc8("\xebt\xecs \xe5\xf2r")).toBe("t\u0361s ṝ"));

describeNeeding(["shared", "yaz-marcdump"], "real binary files", () => {
  test.each([
    ["uva-mixed.marc8.mrc", "marc8", 76],
    ["lapl-photos.utf8.mrc", "utf8", 10],
    ["loc-prokudin-gorskii.utf8.mrc", "utf8", 12],
  ])("%s reads as yaz-marcdump reads it", async (name, from, count) => {
    const path = shared("data", "marc", name);
    const xml = execFileSync("yaz-marcdump", ["-f", from, "-t", "utf8", "-o", "marcxml", path]);
    const fields = (readings) => readings.map(({ record }) => JSON.stringify(record.fields).normalize("NFC"));
    const ours = fields(await readers.marc(readFileSync(path)));
    expect(ours).toHaveLength(count);
    expect(ours).toEqual(fields(await readers.marcxml(xml)));
  });
});
