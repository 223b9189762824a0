import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProgram } from "../../src/cli/program.ts";
import { openCatalogue, readDate } from "../../src/index.ts";
import { optionNames } from "../../src/library/option-names.ts";
import { file, scratch } from "../support/scratch.ts";
import { afterFile } from "../support/tidy.ts";

async function opened() {
  const catalogue = await openCatalogue(scratch());
  afterFile(() => catalogue.close());
  const table = file("plates.csv", "code,title,date,creator\nA,Quay,1865,Ada Roe\nB,Pier,1905,\nC,Tower,1906,\n");
  await catalogue.import([table], { approve: true });
  const titles = async (...query) => (await catalogue.public.search(...query)).hits.map(({ title }) => title);
  return { catalogue, table, titles };
}

async function listed(all) {
  const list = [];
  for await (const each of all) list.push(each);
  return list;
}

test("every flag of a command is an option of its method", () => {
  const commands = createProgram().commands.filter((command) => command.name() in optionNames);
  expect(commands.length).toBeGreaterThan(10);
  const missing = commands.flatMap((command) =>
    command.options
      .filter((flag) => !flag.hidden && !(flag.attributeName() in optionNames[command.name()]))
      .map((flag) => `${command.name()} ${flag.long}`),
  );
  // That one is the method's first argument.
  expect(missing).toEqual(["export --out"]);
});

test("a search takes the flags' names, and the names that it always took", async () => {
  const { catalogue, titles } = await opened();
  expect(await titles({ kind: "collection" })).toEqual(["plates"]);
  expect(await titles({ kinds: ["collection"] })).toEqual(["plates"]);
  expect((await catalogue.staff.search({ kind: "physical-image" })).hits[0].kind).toBe("photograph");
  for (const query of ["quay", { query: "quay" }, { text: "quay" }, { to: "1900" }])
    expect(await titles(query)).toEqual(["Quay"]);
  for (const filter of ["decade=1860", ["decade=1860"], { decade: "1860" }, { decade: ["1860"] }])
    expect(await titles({ filter })).toEqual(["Quay"]);
  expect(await titles({ filter: "decade=1860", filters: { decade: ["1900"] } })).toEqual([]);
  expect(await titles({ offset: 1, limit: 1 })).toEqual(["Pier"]);
  expect(await titles({}, { offset: 1, limit: 1 })).toEqual(["Pier"]);
  expect(await listed(catalogue.staff.all({ from: 1900, offset: 1, limit: 1 }))).toMatchObject([{ title: "Tower" }]);
});

test("import, export, batches and readDate take the flags' names", async () => {
  const { catalogue, titles } = await opened();
  const [saveMapping, out] = [join(scratch(), "saved.json"), join(scratch(), "out.csv")];
  const mapping = file("mapping.json", JSON.stringify({ columns: { Motiv: "title" } }));
  await catalogue.import([file("more.csv", "Motiv\nMill\n")], { mapping, saveMapping, approve: true });
  expect(await titles("mill")).toEqual(["Mill"]);
  expect(JSON.parse(readFileSync(saveMapping, "utf8")).columns).toEqual({ Motiv: "title" });
  await catalogue.export(out, { format: "csv", query: "pier" });
  expect(readFileSync(out, "utf8").match(/Quay|Pier|Tower/g)).toEqual(["Pier"]);
  expect(await catalogue.batches({ limit: 1 })).toHaveLength(1);
  expect(readDate("01/02/1950", { dateOrder: "mdy" }).edtf).toBe("1950-01-02");
  expect(readDate("01/02/1950", { order: "dmy" }).edtf).toBe("1950-02-01");
});

test("check takes fix, and serve the server's flags", async () => {
  const { catalogue } = await opened();
  await catalogue.import([file("more.csv", "title\nThe old mill.\n")]);
  const fixable = async (fix) =>
    (await listed(catalogue.check({ profile: "queensland", fix }))).some((each) => each.fix);
  expect([await fixable(false), await fixable(true)]).toEqual([true, false]);
  const archive = scratch();
  const { url } = await catalogue.serve({ port: 0, oaiPageSize: 1, noWorker: true, archive });
  const page = await (await fetch(`${url}/oai?verb=ListIdentifiers&metadataPrefix=oai_dc`)).text();
  expect(page.match(/<header/g)).toHaveLength(1);
  await expect.poll(() => existsSync(join(archive, "bagit.txt")), { timeout: 60_000 }).toBe(true);
});

test("an unknown option or value is refused before anything is done", async () => {
  const { catalogue, table } = await opened();
  const out = join(scratch(), "out.csv");
  const [{ id }] = (await catalogue.staff.search()).hits;
  const calls = [
    [() => catalogue.staff.search({ creator: "Roe" }), /search has no option "creator"/],
    [() => catalogue.staff.search({ kind: "items" }), /no kind "items"/],
    [() => catalogue.staff.search({ sort: "year" }), /"sort" takes/],
    [() => catalogue.staff.search({ from: "c. 1900" }), /"from" takes a number/],
    [() => catalogue.staff.search({ public: true }), /use catalogue.public/],
    [() => catalogue.import([table], { "dry-run": true }), /no option "dry-run".*dryRun/],
    [() => catalogue.import([table], { dateOrder: "DMY" }), /"dateOrder" takes dmy, mdy/],
    [() => catalogue.export(out, { format: "csv", publicOnly: true }), /no option "publicOnly"/],
    [() => catalogue.export(out, { format: "csv", query: { limit: 1 } }), /no option "limit"/],
    [() => catalogue.remove([id], { dryRun: true }), /remove has no option "dryRun"/],
  ];
  for (const [call, message] of calls) await expect(call()).rejects.toThrow(message);
  expect([existsSync(out), (await catalogue.batches()).length]).toEqual([false, 1]);
});
