import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { RowSplitter } from "../../../../src/formats/table/read/delimited/splitter.ts";
import { Refusal } from "../../../../src/problems/refusal.ts";
import { scratch } from "../../../support/scratch.ts";
import { read, readPath, zipped } from "./support.ts";

const GRID = [
  ["Code", "Title", "Maße"],
  ["007", "Römerberg, Südseite; früh", "26 x 22,7 cm"],
  ["A2", 'Café "Élite"\nfrom the bridge', ""],
  ["A3", "Mühle", "9 x 12 cm"],
];
const saved = (options = {}, grid = GRID) => stringify(grid, { quoted_match: /\n/, ...options });
const knowsHeader = (cell) => /^(code|title|date|place|photograph)$/i.test(cell);

describe("the same table saved another way", () => {
  const encoded = ["utf-16le", "utf-16be", "utf-32le", "windows-1252", "macintosh", "cp850"];
  const ways = {
    ...Object.fromEntries(encoded.map((name) => [name, iconv.encode(saved(), name)])),
    "UTF-16 with a mark": iconv.encode(`\uFEFF${saved({ delimiter: "\t" })}`, "utf-16be"),
    semicolons: saved({ delimiter: ";" }),
    tabs: saved({ delimiter: "\t" }),
    pipes: saved({ delimiter: "|", quoted: true }),
    "a sep= line": `sep=~\r\n${saved({ delimiter: "~" })}`,
    CRLF: saved().replaceAll("\n", "\r\n"),
    "bare CR": saved().replaceAll("\n", "\r"),
    "mixed line ends and none at the end": saved().replace("\n", "\r").trimEnd(),
    "Ctrl-Z at the end": `${saved()}\x1a`,
    "a title": `Glass plates\n\n${saved()}`,
    "a title holding a comma": `Glass plates, box 3\n${saved()}`,
    "a title over semicolons": `Plates, prints, albums\n${saved({ delimiter: ";" })}`,
    "a padded title and a date": `Glass plates,,\nExported:,2021-03-04,\n,,\n${saved()}`,
    comments: `# exported, unchecked, partial, old\n# by the archive\n${saved()}`,
    "empty rows and columns": saved(
      { record_delimiter: "\n,,\n\n" },
      GRID.map(([a, ...rest]) => ["", a, "", ...rest, ""]),
    ),
    padding: saved(
      {},
      GRID.map((row) => row.map((cell) => `\u00a0 ${cell} `)),
    ),
    "spaces around quoted cells": saved({ delimiter: " , ", quoted: true }),
    "a repeated header": `${saved({}, GRID.slice(0, 2))}\uFEFF${saved({}, GRID.toSpliced(1, 1))}`,
    _x000D_: saved().replace("\nfrom", "_x000D_\nfrom").replaceAll("\n", "\r\n"),
    "decomposed accents": saved().normalize("NFD"),
    '="007"': saved().replace("007", '="007"'),
    '"=""007"""': saved().replace("007", '"=""007"""'),
  };
  test.each(Object.entries(ways))("%s", async (_, content) => {
    for (const options of [{}, { knowsHeader }])
      expect(await read(content, options)).toMatchObject({ grid: GRID, problems: [] });
  });

  test("a byte-order mark is not part of the first header", async () => {
    expect((await read(Buffer.from("\xef\xbb\xbfid,title\n1,Mill\n", "latin1"))).grid[0]).toEqual(["id", "title"]);
  });
});

describe("headers", () => {
  test("repeats are numbered, unnamed columns named, and named empty ones kept", async () => {
    const { grid } = await read("Subject,,subject,Subject (2),,Notes\na,b,c,d,,\n");
    expect(grid[0]).toEqual(["Subject", "Column B", "subject (3)", "Subject (2)", "Notes"]);
  });

  test("rows are numbered as in a spreadsheet, and what was skipped is noted", async () => {
    const { numbers, notes, table } = await read('Plates\n\nCode,Title\n1,"a\nb"\n\nCode,Title\n2,c\n');
    expect([numbers, table.rowCount]).toEqual([[4, 7], 2]);
    expect(notes).toMatch(/Row 3 is the header.*row 1 \("Plates"\).*--header-row.*\n.*repeated: row 6/);
  });

  test("known names find the header under a band as wide as itself", async () => {
    expect((await read("Identity,Content\nCode,Title\nA,Mill\n", { knowsHeader })).grid[0]).toEqual(["Code", "Title"]);
  });

  test.each([
    "Kennung,Art,Ort\nA,Photograph,Bonn\nB,Druck,Ulm\n",
    "Kennung,,Ort\nA,Mühle,Bonn\nB,Brücke,Ulm\nC,Turm,Ulm\n",
    "Kennung,Art,\nA,Mühle,Bonn\nB 100,Brücke,Ulm\n",
    "Kennung,Art,Ort\nA,,\nB,,\nC,Turm,Ulm\n",
    "#,Art,Ort\n1,Mühle,Bonn\n",
  ])("no row of data is taken for the header in %j", async (content) => {
    expect((await read(content, { knowsHeader })).numbers[0]).toBe(2);
  });

  test("--header-row settles it, and a header that looks like data is noted", async () => {
    expect((await read("a,b\nc,d\ne,f\n", { headerRow: 2 })).grid).toEqual([
      ["c", "d"],
      ["e", "f"],
    ]);
    expect((await read("A1,Mill,1900\nA2,Bridge,1901\n", { headerRow: 1 })).numbers).toEqual([2]);
    expect((await read("A1,Mill,1900\n")).notes).toMatch(/Row 1 .* looks like data/);
  });

  test.each(["Caption\nMill, east\nBridge, west\nTower, old\n", 'Caption\n"Mill, east"\nBridge\nTower; old\n'])(
    "a single column stays whole in %j",
    async (content) =>
      expect((await read(content)).grid.flat()).toEqual(content.replaceAll('"', "").trim().split("\n")),
  );
});

describe("damaged rows", () => {
  test.each([
    ['5" x 7" print', '5" x 7" print'],
    ['"Titanic" at sea', '"Titanic" at sea'],
    ['"The "Big" house, front"', 'The "Big" house, front'],
    ['"The house called "Big""', 'The house called "Big"'],
    ["scan_x1024_.tif", "scan_x1024_.tif"],
    ["bell\x07", "bell\x07"],
  ])("%j keeps its text", async (cell, text) => {
    expect((await read(`Code,Title,Year\nA,${cell},1900\nB,b,1901\n`)).grid[1]).toEqual(["A", text, "1900"]);
  });

  test("a long row loses no cell, and it and a cut-off row are marked", async () => {
    const { grid, problems } = await read("Code,Title\nA,Mill\nB,Bridge, east\nC,Tower\n");
    expect([grid[0], grid[2]]).toEqual([
      ["Code", "Title", "Column C"],
      ["B", "Bridge", "east"],
    ]);
    expect(problems).toEqual([expect.stringMatching(/^3: .*3 cells but the header has 2/)]);
    expect((await read("Code,Title,Year\nA,Mill,1900\nB,Bri")).problems[0]).toMatch(/^3: .*cut off/);
  });

  test("ditto marks that swallow a row, totals and garbled accents are pointed out", async () => {
    expect((await read('Code,Place,Year\nA,Ulm,1\nB,",2\nC,",3\n')).problems[0]).toMatch(
      /^3: .*quotation marks in column B/,
    );
    expect((await read("Code,Prints\nA,2\nTotal,2\n")).problems[0]).toMatch(/^3: .*totals/);
    expect((await read("Code,Title\nA,RÃ¶mer\n")).notes).toMatch(/garbled.*row 2/);
  });
});

describe("refusals come from opening", () => {
  const long = `Code,Title\n${"A,Römerberg\n".repeat(20_000)}`;
  const bytes = (text) => Buffer.from(text, "latin1");
  test.each([
    ["an open quote", `${long}B,"Mill\nC,Tower\n`, /plates.csv row 20002: .*column B is never closed/],
    ["an open quote before a quoted cell", 'Code,Title\nA,"Mill\nB,"Tower"\n', /row 2: .*never closed/],
    [
      "a late bad byte",
      Buffer.concat([Buffer.from(long), bytes("B,M\xfchle\n")]),
      /row 20002: .*not utf-8.*--encoding/,
    ],
    ["half a character", Buffer.from("Code,Title\nA,Römer\nB,Caf\u00e9").subarray(0, -1), /row 3: .*not utf-8/],
    ["a huge cell", `Code,Title\nA,${"x".repeat(1_000_001)}\n`, /row 2: .*column B is longer than 1,000,000/],
    ["two likely separators", "a,b;c\nd,e;f\n", /comma or by semicolon.*--separator/],
    ["nothing", "\n \n", /is empty/],
    ["a cut-off XLS", bytes("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), /damaged or cut-off/],
    ["PDF", "%PDF-1.4\n", /a PDF/],
    ["PNG", bytes("\x89PNG\r\n"), /an image/],
    ["JSON", '[\n {"title": "Mill"}]', /is JSON/],
    ["HTML", "<html><p>Plates", /web page/],
    ["XML in UTF-16", iconv.encode('<?xml version="1.0"?><a/>', "utf-16le"), /XML document/],
    ["other bytes", Buffer.from(Array.from({ length: 999 }, (_, at) => (at * 37) % 256)), /binary file/],
    ["ODT", zipped({ "content.xml": "<a/>" }), /OpenDocument/],
    ["a zip", zipped({ "a.csv": "a,b" }), /zip archive.*Unpack/],
  ])("%s", async (_, content, message) => {
    const error = await read(await content).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Refusal);
    expect(error.message).toMatch(message);
  });

  test("wrong paths and options", async () => {
    await expect(readPath(scratch())).rejects.toThrow(/folder/);
    await expect(readPath(`${scratch()}/none.csv`)).rejects.toThrow(/no such file/);
    await expect(read("a,b", { encoding: "klingon" })).rejects.toThrow(/--encoding "klingon"/);
    await expect(read("a,b", { separator: "ab" })).rejects.toThrow(/--separator/);
    await expect(read("a,b", { headerRow: 9 })).rejects.toThrow(/row 9.*--header-row/);
    expect((await read("a,b;c\nd,e;f\n", { separator: "semicolon" })).grid[1]).toEqual(["d,e", "f"]);
  });
});

describe("the splitter", () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'ab,;" \r\n'), maxLength });
  const split = (whole, cut) => {
    const splitter = new RowSplitter("t", ",");
    try {
      return splitter.split(whole.slice(cut), true, splitter.split(whole.slice(0, cut), false));
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      throw error;
    }
  };

  test("agrees with csv-parse on valid CSV", () => {
    const property = fc.property(fc.array(fc.tuple(fc.constant("x"), text(8), text(8))), (rows) => {
      const csv = stringify(rows, { quoted_match: /[\r\n]/ });
      const expected = parse(csv).map((row) => row.map((cell) => cell.replace(/\r\n?/g, "\n").trim()));
      expect(split(csv, 0).map((row) => row.cells)).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("gives the same result wherever a chunk ends, on any text", () => {
    const property = fc.property(text(30), fc.nat(12), (any, cut) => {
      expect(split(any, cut)).toEqual(split(any, 0));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
