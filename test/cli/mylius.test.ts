import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { commandLine } from "../support/cli.ts";
import { describeNeeding, shared } from "../support/needs.ts";
import { file } from "../support/scratch.ts";

const execute = promisify(execFile);

describeNeeding(["shared", "oai_pmh", "xmllint"], "a museum's spreadsheet and scans", () => {
  const fototeca = commandLine();
  const table = (extension) => shared(`data/collection/Metadaten_Mylius.${extension}`);
  const flags = ["--collection", "Mylius", "--approve"];
  let report;
  let url;
  beforeAll(async () => {
    report = await fototeca.json("import", table("csv"), "--images", shared("data/collection/images"), ...flags);
    ({ url } = await fototeca.serve("--oai-page-size", "50"));
  });

  test("come in with no mapping file", () => {
    expect(report).toMatchObject({
      created: 130,
      skipped: 0,
      images: { attached: 132, unmatchedFiles: ["C10544_001.jpg", "C29094_001.jpg"] },
    });
  });

  test("have their values in the proper elements", async () => {
    const record = JSON.parse((await fototeca.run(["export", "--format", "jsonl", "--query", "C29313"])).stdout);
    const [print] = record.physicalImages;
    expect(record.date).toMatchObject({ text: "um 1865", edtf: "1865~" });
    expect(record.title).toMatch(/^Frankfurter Quellwasserleitung/);
    expect(record.document.subjects.map((id) => record.linked[id].label)).toEqual(["Architektur", "Industrie"]);
    expect(print.document.creators.map(({ actor }) => record.linked[actor].label)).toEqual(["Carl Friedrich Mylius"]);
    expect(print.document).toMatchObject({
      process: "albumen print",
      base: "paper",
      mounting: { material: "cardboard" },
    });
    expect(print.document.dimensions[0]).toEqual({ part: "image area", height: 26, width: 22.7, unit: "cm" });
  });

  test("give the same records from the workbook", async () => {
    const other = commandLine();
    await other.json("import", table("xls"), ...flags);
    expect(await other.json("import", table("csv"), ...flags, "--overwrite")).toMatchObject({
      batch: null,
      unchanged: 130,
    });
  });

  test("are found without their accents", async () => {
    expect(await (await fetch(`${url}/search?q=romerberg`)).text()).toContain("Der Justitiabrunnen auf dem");
  });

  test("are harvested whole by an independent client, in valid replies", async () => {
    const { stdout } = await execute("oai_pmh", ["--metadataPrefix", "oai_dc", `${url}/oai`], { maxBuffer: 1 << 26 });
    const identifiers = [...new Set(stdout.match(/oai:fototeca:\w+/g))];
    expect(identifiers).toHaveLength(131);
    const queries = [
      "Identify",
      "ListMetadataFormats",
      "ListSets",
      "ListIdentifiers&metadataPrefix=oai_dc",
      "ListRecords&metadataPrefix=oai_dc",
      "ListRecords&metadataPrefix=qdc",
      `GetRecord&metadataPrefix=oai_dc&identifier=${identifiers[5]}`,
    ];
    const replies = await Promise.all(queries.map(async (query) => (await fetch(`${url}/oai?verb=${query}`)).text()));
    expect(replies.join("")).not.toContain("<error");
    const { stderr } = await execute(shared("schemas/validate"), [
      "oai",
      ...replies.map((reply) => file("reply.xml", reply)),
    ]);
    expect(stderr.match(/validates/g)).toHaveLength(queries.length);
  });
});
