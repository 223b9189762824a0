import { afterEach, describe, expect, test, vi } from "vitest";
import { read, textRow, workbook, workbookParts, zipped } from "./support.ts";

const header = textRow("Code", "Value");
const withCell = (cell) => [{ rows: `${header}<row><c><v>1</v></c>${cell}</row>` }];
const shown = async (cell, extras = {}) => (await read(await workbook(withCell(cell), extras))).grid[1][1];
const number = (value, format, properties = "") =>
  shown(`<c s="1"><v>${value}</v></c>`, { formats: [format], properties });

afterEach(() => vi.unstubAllEnvs());

describe("cells", () => {
  test.each(["Pacific/Kiritimati", "America/Los_Angeles"])(
    "a date, a month and a year keep their precision in %s",
    async (zone) => {
      vi.stubEnv("TZ", zone);
      expect(await number(8525, 14)).toBe("1923-05-04");
      expect(await shown('<c t="inlineStr"><is><t>1923-05</t></is></c>')).toBe("1923-05");
      expect(await number(1923, 0)).toBe("1923");
      expect(await number(7063, 14, 'date1904="1"')).toBe("1923-05-04");
    },
  );

  test.each([
    [8522, 17, "1923-05"],
    [8522, "[$-407]mmmm\\ yyyy;@", "1923-05"],
    [8402, "yyyy", "1923"],
    [8525, 'yyyy"年"m"月"d"日"', "1923-05-04"],
    [8525.604166666, 22, "1923-05-04 14:30"],
    [8525.604166666, "dd.mm.yyyy", "1923-05-04"],
    [0.5, "h:mm AM/PM", "12:00"],
    [1.5, 46, "36:00:00"],
    [1, 14, "1900-01-01"],
    [61, 14, "1900-03-01"],
    [-364, "yyyy-mm-dd", "1898-12-31"],
    [19230504, 14, "19230504"],
    [7, "00000", "00007"],
    [42, '"Ph-"000\\-000', "Ph-000-042"],
    [1983.1, 2, "1983.10"],
    [1.2345, "0.0", "1.2345"],
    [12000.5, '#,##0.0" days";[Red]-0', "12000.5 days"],
    [0.07, 9, "7%"],
    ["22.699999999999999", 0, "22.7"],
    [0.30000000000000004, "General", "0.3"],
    ["1E-7", 0, "0.0000001"],
    [-0.5, 49, "-0.5"],
    [1234567890123, 11, "1234567890123"],
  ])("%s formatted %s is %s", async (value, format, text) => expect(await number(value, format)).toBe(text));

  test("rich text, formulas, truth values and ISO dates", async () => {
    const strings = '<si><r><t>東</t></r><r><t xml:space="preserve">京 _x000D_\nb</t></r><rPh><t>トウ</t></rPh></si>';
    expect(await shown('<c t="s"><v>0</v></c>', { strings })).toBe("東京 \nb");
    expect(await shown('<c t="str"><f>A1&amp;"x"</f><v>007</v></c>')).toBe("007");
    expect(await shown('<x:c t="b"><x:v>1</x:v></x:c>')).toBe("TRUE");
    expect(await shown('<c t="d" s="1"><v>1923-05-01T00:00:00</v></c>', { formats: [17] })).toBe("1923-05");
  });

  test.each([
    ['<c t="e"><v>#N/A</v></c>', /^2: .*column B shows the error #N\/A/],
    ["<c><f>1+1</f><v/></c>", /^2: .*no saved result/],
  ])("%s marks its row", async (cell, problem) => {
    expect((await read(await workbook(withCell(cell)))).problems[0]).toMatch(problem);
  });

  test("gaps keep their row numbers and columns; hidden rows and merged cells are noted", async () => {
    const rows = `${header}<row r="9" hidden="1"><c r="B9"><v>5</v></c></row>`;
    const { grid, numbers, notes } = await read(await workbook([{ rows, after: '<mergeCell ref="A9:A10"/>' }]));
    expect([grid[1], numbers]).toEqual([["", "5"], [9]]);
    expect(notes).toMatch(/hidden.*\n.*merged/);
  });
});

describe("sheets", () => {
  const sheets = [
    { name: "Lists", state: "hidden", rows: header + textRow("1", "hidden") },
    { name: "Blank", rows: "" },
    { name: "Read me", rows: textRow("Fill in the next sheet") },
    { name: "Plates", rows: header + textRow("1", "plate") },
    { name: "Prints", rows: header + textRow("1", "print") },
  ];

  test("the first visible table is read and the others are named", async () => {
    const { grid, notes } = await read(await workbook(sheets));
    expect(grid[1][1]).toBe("plate");
    expect(notes).toMatch(/not "Lists" \(hidden\), "Read me", "Prints". --sheet/);
  });

  test("--sheet takes a name or a position", async () => {
    for (const sheet of ["prints", "5"])
      expect((await read(await workbook(sheets), { sheet })).grid[1][1]).toBe("print");
    await expect(read(await workbook(sheets), { sheet: "x" })).rejects.toThrow(/no sheet "x".*"Plates"/);
  });

  test("one sheet a record is refused", async () => {
    const form = (code) => ({ rows: textRow("Code", code) + textRow("Title", "Mill") + textRow("Date", "1900") });
    await expect(read(await workbook([form("A"), form("B")]))).rejects.toThrow(/one sheet a record/);
  });

  test("lists that resemble each other are not taken for one sheet a record", async () => {
    const knowsHeader = (cell) => /^(Code|Title|Date|Place)$/.test(cell);
    const list = (...header) => ({
      rows: [header, ["Orrow", "a"], ["Tesk", "b"], ["Varn", "c"]].map((cells) => textRow(...cells)).join(""),
    });
    const table = { rows: textRow("Code", "Title", "Date") + textRow("A", "Mill", "1900") };
    const beside = await read(await workbook([list("x", "y"), list("x", "y"), table]), { knowsHeader });
    expect(beside.grid[1]).toEqual(["A", "Mill", "1900"]);
    const narrow = await read(await workbook([list("Place", "Title"), list("Place", "Title")]), { knowsHeader });
    expect(narrow.grid[1]).toEqual(["Orrow", "a"]);
  });
});

describe("broken workbooks are refused", () => {
  const parts = workbookParts(withCell("<c><v>1923</v></c>"));
  const withSheet = (xml) => zipped({ ...parts, "xl/0.xml": xml });

  test("cut off, or changed after packing", async () => {
    const whole = await zipped(parts, { compress: false });
    await expect(read(whole.subarray(0, -40))).rejects.toThrow(/plates.csv is a damaged or cut-off workbook/);
    whole.write("1924", whole.indexOf("<v>1923") + 3);
    await expect(read(whole)).rejects.toThrow(/checksum/);
  });

  test.each([
    ["unfinished XML", `<worksheet>${header}<row>`, /damaged.*row 2/],
    ["an entity", `<!DOCTYPE w [<!ENTITY e "x">]><w>${textRow("&e;")}</w>`, /undefined entity/],
    ["deep nesting", "<a>".repeat(100), /deeper than 64/],
    ["great expansion", `<w>${" ".repeat(17 * 1024 * 1024)}</w>`, /would unpack/],
    ["a huge cell", `<w>${header}${textRow("x".repeat(1_000_001))}</w>`, /row 2.*longer than 1,000,000/],
    ["a far column", '<w><row><c r="ZZZZZ1"><v>1</v></c></row></w>', /16,384 columns/],
  ])("%s", async (_, xml, message) => expect(read(await withSheet(xml))).rejects.toThrow(message));
});
