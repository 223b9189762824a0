import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commandLine, main } from "../support/cli.ts";
import { picture } from "../support/importing.ts";
import { file, scratch } from "../support/scratch.ts";

const plates = () =>
  file(
    "plates.csv",
    "code;title;date;donor;embargo until\nP/10;Łódź;um 1865;SECRET-DONOR;\nP/2a;Quay;31.02.1902;;\nP/2;Crane;;;\nP/1;Hidden;;;2999-01-01\n",
  );

test("a dry run shows the mapping and writes nothing", async () => {
  const { run, folder } = commandLine();
  const images = scratch();
  file("P_2.jpg", await picture("red"), images);
  const { status, stdout, stderr } = await run(["import", plates(), "--images", images, "--dry-run"]);
  expect([status, existsSync(folder)]).toEqual([0, false]);
  expect(stdout).toMatch(/code +→ reference code.*4 created.*1 attached/s);
  expect(stderr).toContain(
    'plates.csv row 3, date: "31.02.1902" has no such day; kept as text, not searchable by date',
  );
});

test("a closed standard error does not end a command", async () => {
  const child = spawn(process.execPath, [main, "--no-such-flag"]);
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([2, null]);
});

test("the saved mapping can be edited and given back", async () => {
  const { json } = commandLine();
  const { savedAs } = (await json("import", plates())).mappings[0];
  const edited = file("mine.json", readFileSync(savedAs, "utf8").replace('"title": "title"', '"title": "description"'));
  const other = commandLine();
  await other.json("import", plates(), "--mapping", edited);
  expect((await other.json("search", "quay")).hits).toMatchObject([{ code: "P/2a", title: null }]);
});

test("import, search, export, withdraw and undo", async () => {
  const { run, json } = commandLine();
  const { batch } = await json("import", plates(), "--approve");
  expect(await json("search", "lodz", "--from", "1860", "--to", "1869", "--public")).toMatchObject({
    total: 1,
    hits: [
      {
        kind: "item",
        code: "P/10",
        title: "Łódź",
        date: { text: "um 1865", edtf: "1865~", earliest: "1865-01-01", problem: null },
      },
    ],
    facets: { collection: [{ label: "plates", count: 1 }] },
  });

  const out = scratch();
  const exported = async (format, ...flags) => {
    if (!format.includes("dc")) return (await run(["export", "--format", format, ...flags])).stdout;
    await run(["export", "--format", format, "--out", out, ...flags]);
    return readdirSync(out)
      .map((name) => readFileSync(join(out, name), "utf8"))
      .join("");
  };
  for (const format of ["csv", "jsonl"]) {
    const staff = await exported(format);
    expect(staff).toContain("SECRET-DONOR");
    expect([...new Set(staff.match(/P\/\d+a?/g))]).toEqual(["P/1", "P/2", "P/2a", "P/10"]);
  }
  expect(await exported("oai_dc")).toContain("Hidden");
  for (const format of ["csv", "jsonl", "oai_dc", "qdc"]) {
    const text = await exported(format, "--public");
    expect(text).toContain("Łódź");
    expect(text).not.toMatch(/SECRET|Hidden/);
  }

  await json("withdraw", (await json("search", "--kind", "collection")).hits[0].id);
  expect(await exported("jsonl", "--public")).toBe("");
  await json("undo", batch);
  expect((await json("search")).total).toBe(0);
});

test("exit codes tell wrong usage from a refusal and from a partial failure", async () => {
  const { run, folder } = commandLine();
  const status = async (...args) => (await run(args)).status;
  expect([
    await status("search", "--sort", "colour"),
    await status("export", "--format", "qdc"),
    await status("nonsense"),
  ]).toEqual([2, 2, 2]);
  const broken = await run(["import", plates(), file("broken.csv", 'code,title\nP1,"Quay\nP2,Crane\n'), "--json"]);
  expect([broken.status, existsSync(folder), JSON.parse(broken.stdout).created]).toEqual([1, false, 0]);
  expect(broken.stderr).toContain("broken.csv row 2");
  expect(await status("import", file("circle.csv", "code,parent\nA,B\nB,A\nC,\n"))).toBe(1);
  expect([await status("undo", "nothing"), await status("--help")]).toEqual([1, 0]);
});

test("date answers each line of its input", async () => {
  const { stdout } = await commandLine().run(["date", "--json"], "\ufeffMärz 1879\r\n\r\nsoon\r\n");
  expect(stdout.trim().split("\n").map(JSON.parse)).toEqual([
    { text: "März 1879", edtf: "1879-03", earliest: "1879-03-01", latest: "1879-03-31", problem: null },
    { text: "", edtf: null, earliest: null, latest: null, problem: null },
    {
      text: "soon",
      edtf: null,
      earliest: null,
      latest: null,
      problem: expect.any(String),
      reason: expect.objectContaining({ code: "date-absent" }),
    },
  ]);
});

test("elements lists paths with their numbers", async () => {
  expect(await commandLine().json("elements")).toContainEqual(
    expect.objectContaining({
      path: "collection.description",
      label: "Description",
      tags: expect.objectContaining({ sepiades: ["C.3.2"] }),
    }),
  );
});

test("the demo is public, pictured and marked as invented, and keeps out of real catalogues", async () => {
  const { json, serve } = commandLine();
  expect((await json("demo")).created).toBe(36);
  expect(await json("search", "invented", "--public")).toMatchObject({
    total: 36,
    facets: { image: [{ value: "yes", count: 36 }] },
  });
  expect(await (await fetch((await serve()).url)).text()).toContain("invented");

  const real = commandLine();
  await real.json("import", plates());
  expect((await real.run(["demo"])).status).toBe(1);
});

test("import gives a language to a collection that states none, and replaces one only with --overwrite", async () => {
  const { run, json } = commandLine();
  const table = file("plates.csv", "code;title;description\nP/1;View of the town from the bridge;Paulskirche\n");
  const findsCompound = async () => (await json("search", "Kirche", "--no-adjust")).total === 1;
  await json("import", table);
  expect(await findsCompound()).toBe(false);
  await json("import", table, "--language", "de", "--dry-run");
  expect(await findsCompound()).toBe(false);
  await json("import", table, "--language", "de");
  expect(await findsCompound()).toBe(true);
  expect((await json("import", table, "--language", "de")).batch).toBeNull();

  const { stdout, stderr } = await run(["import", table, "--language", "en"]);
  expect(stdout + stderr).toContain("states another language");
  expect(await findsCompound()).toBe(true);
  await json("import", table, "--language", "en", "--overwrite");
  expect(await findsCompound()).toBe(false);
});

test("import takes a language, and search says what it corrected and why a record matched", async () => {
  const { run, json } = commandLine();
  const table = file("de.csv", "code;title;description\nP/1;Dom;Neben der Paulskirche\n");
  expect((await run(["import", table, "--language", "Elvish"])).stderr).toContain('"Elvish" is not a language');
  await json("import", table, "--language", "de");
  expect(await json("search", "Kirchen", "Zebra")).toMatchObject({
    total: 1,
    hits: [{ match: { field: "Description", text: "Neben der Paulskirche", marks: [{ start: 10, end: 21 }] } }],
    adjusted: { text: "Kirchen", corrected: [], dropped: ["Zebra"] },
  });
  expect((await run(["search", "Pauskirche"])).stdout).toContain('Showing results for "Paulskirche"');
  expect((await json("search", "Pauskirche", "--no-adjust")).total).toBe(0);
});
