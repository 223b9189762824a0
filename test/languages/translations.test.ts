import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { compare } from "../../scripts/translations/compare.ts";
import { readSource } from "../../scripts/translations/source.ts";
import { Batch } from "../../src/catalogue/records/write/batch.ts";
import { buildRecord } from "../../src/catalogue/records/write/edit.ts";
import { processName } from "../../src/site/parts/process-name.ts";
import { smallCatalogue, titles } from "../support/catalogue.ts";

test("all text is wrapped, and no translation is missing, unused or malformed", () => {
  const check = spawnSync(process.execPath, ["--import", "tsx", "scripts/check-translations.ts"], {
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  const lines = check.stdout.trim().split("\n");
  expect(check.stderr).toBe("");
  expect(lines.filter((line) => !line.startsWith("Complete"))).toEqual([]);
});

test("each kind of fault in a translation is found", () => {
  const wanted = ["Save", "Hello {name}", "Bye {name}"].map((english) => ({ english, file: "a.json" }));
  const files = [["a.json", { "Hello {name}": "Hallo {naam}", "Bye {name}": "Dag {name", Old: "Oud" }]];
  expect(compare(wanted, files).map(({ english, fault }) => [english, fault.split(" (")[0]])).toEqual([
    ["Hello {name}", "has the arguments"],
    ["Bye {name}", "is malformed"],
    ["Old", "is unused"],
    ["Save", "is missing"],
  ]);
});

test("text that is not wrapped is found", () => {
  const source = 'const a = <p className="row muted" title="close">Hello {t("Save")}</p>;';
  const { faults, messages } = readSource("a.tsx", source);
  expect(faults).toEqual(["a.tsx:1: not wrapped in t(): close", "a.tsx:1: not wrapped in t(): Hello"]);
  expect(messages).toMatchObject([{ english: "Save" }]);
});

test("the site names a process by the terms of an added language", () => {
  const italian = { language: "it", term: (english) => ({ "albumen print": "stampa all’albumina" })[english] };
  expect(processName("albumen print", italian)).toBe("stampa all’albumina");
  expect(processName({ other: "Kallitypie" }, italian)).toBe("Kallitypie");
});

test("a list value is found in any language", async () => {
  const { catalogue, collection, visitor } = await smallCatalogue();
  const records = Object.entries({ Quay: "glass", Mill: "cellulose nitrate" }).flatMap(([title, base]) => {
    const item = buildRecord({ kind: "item", parent: collection, approved: true, document: { title } });
    return [item, buildRecord({ kind: "photograph", parent: item.id, approved: true, document: { base } })];
  });
  await new Batch(catalogue, { kind: "import", label: "Items" }).finish(records);
  for (const query of ["glass", "Glas", "verre", "vidrio"]) expect(await titles(visitor, query)).toEqual(["Quay"]);
  expect(await titles(visitor, "nitrato de celulosa")).toEqual(["Mill"]);
});
