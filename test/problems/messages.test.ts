import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { IntlMessageFormat } from "intl-messageformat";
import { expect, test } from "vitest";
import { messages, messagesByArea } from "../../src/problems/messages.ts";
import { problem, wordProblem } from "../../src/problems/problem.ts";
import { checkout } from "../docs/pages.ts";

const sources = ["src", "web"]
  .flatMap((folder) => readdirSync(join(checkout, folder), { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => /\.tsx?$/.test(path) && !path.startsWith(join("src", "problems", "messages")))
  .map((path) => ({ path, text: readFileSync(join(checkout, path), "utf8") }));

test("no two areas share a code", () => {
  const codes = Object.values(messagesByArea).flatMap(Object.keys);
  expect(codes.filter((code, at) => codes.indexOf(code) !== at)).toEqual([]);
  expect(codes.sort()).toEqual(Object.keys(messages).sort());
});

test("every wording is valid ICU, and every code is used", () => {
  const wordings = Object.values(messages).flatMap((each) => (typeof each === "string" ? each : Object.values(each)));
  for (const wording of wordings) {
    expect(() => new IntlMessageFormat(wording, "en", undefined, { ignoreTag: true }), wording).not.toThrow();
  }
  const quoted = new Set(sources.flatMap(({ text }) => text.match(/(?<=")[a-z0-9-]+(?=")/g) ?? []));
  expect(Object.keys(messages).filter((code) => !quoted.has(code))).toEqual([]);
});

test("the workbench names a flag only as part of a whole command", () => {
  const namesFlag = (wording) => /(?<![\w-])--[a-z]/.test(wording) && !/fototeca [a-z]/.test(wording);
  const { import: imports, mapping, tables, formats, harvest, records, values } = messagesByArea;
  const shownThere = Object.entries({
    ...imports,
    ...mapping,
    ...tables,
    ...formats,
    ...harvest,
    ...records,
    ...values,
  });
  expect(shownThere.filter(([, message]) => namesFlag(message.workbench ?? message)).map(([code]) => code)).toEqual([]);
});

test("no refusal is made from plain text", () => {
  const plain = sources.filter(({ text }) => /new (Refusal|NotFound|Forbidden|Unavailable)\(\s*["`]/.test(text));
  expect(plain.map(({ path }) => path)).toEqual([]);
});

test("a problem survives JSON, and one with an unknown code keeps its wording", () => {
  const sent = JSON.parse(JSON.stringify(problem("stale-revision", { id: "{a}", basedOn: 1, current: 2 })));
  expect(wordProblem({ ...sent, message: "" }, "workbench")).toMatch(/^Record \{a\} is at revision 2,/);
  expect(wordProblem({ code: "from-a-later-release", params: {}, message: "Said so" }, "workbench")).toBe("Said so");
});
