import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { openTextFile } from "../../../src/formats/common/text-file.ts";
import { readXml, XML_LIMITS } from "../../../src/formats/xml/read.ts";
import { childElements, textOf } from "../../../src/formats/xml/read-node.ts";
import { file } from "../../support/scratch.ts";

async function read(xml, size = 7) {
  const bytes = Buffer.from(xml);
  const open = () =>
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
  const text = await openTextFile({ name: "a.xml", open });
  const nodes = [];
  for await (const { node } of readXml(text, ({ name }) => name === "r")) nodes.push(node);
  return { nodes, texts: nodes.map(textOf), missing: [...text.omissions.values()].map(({ message }) => message) };
}

test.each([
  ["utf-8", "UTF-8"],
  ["utf-16", "UTF-16"],
  ["latin1", "ISO-8859-1"],
  ["utf-8", "ISO-8859-1"],
])("reads %s that is declared as %s", async (encoding, declared) => {
  const xml = `\n<?xml version="1.0" encoding="${declared}"?><a><r>Église &amp; <![CDATA[<x>]]></r></a>`;
  expect((await read(iconv.encode(xml, encoding))).texts).toEqual(["Église & <x>", ""]);
});

test("names are the same with a prefix, a default namespace or an undeclared prefix", async () => {
  const { nodes } = await read('<a xmlns="urn:a" xmlns:b="urn:b"><r/><b:r/><c:r xlink:href="x"/></a>');
  expect(nodes.map(({ namespace }) => namespace)).toEqual(["urn:a", "urn:b", "", "urn:a"]);
  expect(nodes[2].attributes).toEqual({ href: "x" });
});

test("expands the document's own entities, with their elements, and the ISO names of characters", async () => {
  const { nodes, texts } = await read(`<!DOCTYPE a SYSTEM "a.dtd" [<!-- <!ENTITY town "no"> -->
    <!ENTITY town 'Li&egrave;ge &amp; &#x48;uy'><!ENTITY address "<p>In &town;</p>">]>
    <a><r at="&town;">&address; &mdash; &lt;</r></a>`);
  expect(texts[0]).toBe("In Liège & Huy — <");
  expect([childElements(nodes[0])[0].name, nodes[0].attributes.at]).toEqual(["p", "Liège & Huy"]);
});

test("an entity in another file is named and not read", async () => {
  const other = file("address.txt", "ELSEWHERE");
  const { texts, missing } = await read(
    `<!DOCTYPE a [<!ENTITY address SYSTEM "${other}">]>\n<a><r>[&address;]</r></a>`,
  );
  expect(texts[0]).toBe("[]");
  expect(missing).toEqual([expect.stringMatching(/^line 2: the entity &address; stands in another file/)]);
});

const tenfold = Array.from({ length: 9 }, (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`).join("");

test.each([
  ["a wrong end tag", "<a>\n<r></b></a>", /a\.xml line 2: is not well-formed/],
  ["a cut", "<a>\n<r>one</r>\n<r>tw", /line 3: is cut off.*<r> of line 3/],
  ["a bare ampersand", "<a><r>Smith & Son; Ltd</r></a>", /line 1: .*"&"/],
  ["an unknown entity", "<a>&nothing;</a>", /&nothing; is not declared/],
  ["an entity in itself", '<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', /holds itself/],
  ["an entity that grows", `<!DOCTYPE a [<!ENTITY e0 "ha">${tenfold}]><a>&e9;</a>`, /more than 100000/],
  [
    "many large entities",
    `<!DOCTYPE a [<!ENTITY e0 "ha">${tenfold}]><a>${"<r>&e4;</r>".repeat(1100)}</a>`,
    /entities expand/,
  ],
  ["depth", "<a>".repeat(300), /more than 200 deep/],
])("refuses %s", (_, xml, message) => expect(read(xml)).rejects.toThrow(message));

test("the limit on size is for a record, not for the file", async () => {
  const half = "x".repeat(XML_LIMITS.record * 0.6);
  expect((await read(`<a><r>${half}</r><r>${half}</r></a>`, 65_536)).nodes).toHaveLength(3);
  await expect(read(`<a><r><p>${half}</p><p>${half}</p></r></a>`, 65_536)).rejects.toThrow(/a record of more than/);
}, 30_000);
