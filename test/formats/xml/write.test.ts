import fc from "fast-check";
import { expect, test } from "vitest";
import { element, streamedElement } from "../../../src/formats/xml/element.ts";
import { xmlChunks, xmlDocument } from "../../../src/formats/xml/write.ts";
import { elementsIn } from "./support.ts";

const body = (xml) => xml.slice(xml.indexOf("\n") + 1, -1);

/** The production "Char" of XML 1.0. */
const isChar = (character) => {
  const code = character.codePointAt(0);
  return (
    [9, 10, 13].includes(code) || (code >= 32 && code < 0xd800) || (code >= 0xe000 && code < 0xfffe) || code > 0xffff
  );
};

test("any text and attribute reads back the same, less what XML cannot hold", () => {
  const awkward = [..."<>&\"' \t\r\n\0\x03\x85\u2028\ufffe\uffff😀é", "\ud800", "\udc00", "]]>", "&amp;", "\r\n"];
  const text = fc.string({ unit: fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: "binary", maxLength: 2 })) });
  const property = fc.property(text, fc.boolean(), (value, indent) => {
    const xml = xmlDocument(element("a", {}, element("b", { c: value }, value)), { indent });
    const kept = [...value].filter(isChar).join("");
    expect(elementsIn(Buffer.from(xml).toString())[1]).toEqual({ name: "b", attributes: { c: kept }, text: kept });
  });
  fc.assert(property, { seed: 1839, numRuns: 500 });
});

test("absent content and attributes are left out, and lists are flattened", () => {
  const root = element("a", { n: 0, empty: "", no: undefined }, null, false, [[element("b")], undefined], "0");
  expect(body(xmlDocument(root))).toBe('<a n="0" empty=""><b/>0</a>');
});

test("indentation adds nothing inside an element that holds text", () => {
  const mixed = element("p", {}, "A ", element("i", {}, element("b", {}, "plate")));
  expect(body(xmlDocument(element("a", {}, element("list", {}, mixed, element("p"))), { indent: true }))).toBe(
    "<a>\n  <list>\n    <p>A <i><b>plate</b></i></p>\n    <p/>\n  </list>\n</a>",
  );
});

test.each([true, false])("nested streams give the same document, a child at a time (indent: %s)", async (indent) => {
  const item = (n) => element("item", { n }, element("title", {}, `<${n}>`));
  let made = 0;
  async function* items() {
    while (made < 3) yield item(++made);
  }
  let xml = "";
  for await (const piece of xmlChunks(
    streamedElement("a", {}, [element("head"), streamedElement("box", {}, items())]),
    { indent },
  )) {
    xml += piece;
    expect(xml.split("<item").length - 1).toBe(made);
  }
  expect(xml).toBe(xmlDocument(element("a", {}, element("head"), element("box", {}, [1, 2, 3].map(item))), { indent }));
});

test("a name that is no XML name is refused", () => {
  expect(() => xmlDocument(element("two words"))).toThrow(/"two words" cannot be the name/);
  expect(() => xmlDocument(element("a", { 'b="': "c" }))).toThrow(/cannot be the name/);
});
