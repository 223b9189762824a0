import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { sql } from "kysely";
import { expect } from "vitest";
import { restoreCatalogue } from "../../../src/catalogue/archive/restore.ts";
import { bagFaults, unportablePaths } from "../../support/bagit.ts";
import { emptyCatalogue } from "../../support/catalogue.ts";

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort();

export function expectValidBag(folder) {
  expect([...bagFaults(folder), ...unportablePaths(folder)]).toEqual([]);
  // BagIt makes these two optional.
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(["bag-info.txt", "tagmanifest-sha256.txt"]));
}

export function xmllint(folder) {
  const documents = filesIn(folder).filter((path) => path.endsWith(".xml"));
  execFileSync("xmllint", ["--noout", "--schema", "data/fototeca.xsd", ...documents], { cwd: folder, stdio: "pipe" });
  return documents.length;
}

export const SAME_TABLES =
  "records revisions links batches withdrawals dismissals suggestions batch_users meta scans".split(" ");

export async function dump({ store }) {
  const tables = {};
  for (const table of SAME_TABLES)
    tables[table] = (await sql`select * from ${sql.id(table)} order by 1, 2`.execute(store.db)).rows;
  tables.meta = tables.meta.filter(({ name }) => name !== "files");
  return tables;
}

export async function restored(folder) {
  const made = await emptyCatalogue("2031-01-01T00:00:00Z");
  return { ...made, report: await restoreCatalogue(made.catalogue, folder) };
}

const pieces = [..."a é東😀&<>\"'\t\n\r\0\u0003\u001f\u007f\u0085\u2028\ufeff\ufffe\uffff", "\ud800", "]]>", "&amp;"];
const awkward = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((all) => all.join(""));
export const anyText = fc.tuple(awkward, fc.constantFrom("x", "\u0001"), awkward).map((all) => all.join(""));
const anyDay = fc.constantFrom("1851-03-04", "2024-02-29", "2999-12-31");

const CODES = ["eng", "Latn", "#1d5c8c", "https://example.org/{z}/{x}/{y}.png", "-12.5"];

function anyCode({ code, schema }) {
  const fitting = CODES.filter((each) => schema.safeParse(each).success);
  return fitting.length > 0 ? fc.constantFrom(...fitting) : fc.stringMatching(RegExp(code.pattern.source));
}

function anyNumber({ schema, repeats }) {
  const { minValue, maxValue } = repeats ? schema.element : schema;
  return fc.double({ min: Math.max(0, minValue), max: Math.min(Number.MAX_VALUE, maxValue), noNaN: true });
}

function anyValue(element, ids) {
  const listed = () => fc.constantFrom(...element.list.values);
  const byType = {
    text: () => (element.code ? anyCode(element) : anyText),
    number: () => anyNumber(element),
    flag: fc.boolean,
    day: () => anyDay,
    url: () => fc.constantFrom("https://example.org/?a=1&b=<2>", "mailto:a@example.org"),
    date: () => fc.record({ text: anyText, edtf: anyText, earliest: fc.constant("-0044-03-15"), latest: anyDay }),
    choice: () => (element.open ? fc.oneof(listed(), fc.record({ other: fc.oneof(anyText, listed()) })) : listed()),
    link: () => fc.constantFrom(...element.to.map((kind) => ids[kind])),
    group: () => anyDocument(element.of, ids),
  };
  const one = byType[element.type]();
  return element.repeats ? fc.array(one, { minLength: 1, maxLength: 2 }) : one;
}

/** Documents with a value in every element. `ids` gives a record of each kind to link to. */
export const anyDocument = (elements, ids) =>
  fc.record(Object.fromEntries(Object.entries(elements).map(([name, element]) => [name, anyValue(element, ids)])));
