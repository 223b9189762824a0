import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeNeeding, shared } from "../../support/needs.ts";
import { judge } from "./support.ts";

/** What the pattern captures on the lines, which are given as "12 20-24". */
function examples(numbers, pattern) {
  const lines = readFileSync(shared("standards", "picture-queensland.txt"), "utf8").split("\n");
  const found = numbers.split(" ").flatMap((range) => {
    const [from, to = from] = range.split("-").map(Number);
    return lines.slice(from - 1, to).flatMap((line) => [...line.matchAll(pattern)].map(([, text]) => text));
  });
  expect(found.length).toBeGreaterThan(0);
  return found;
}

const italic = /\*([^*]+?)(?: \[\w+ title\])?\*/g;
const firstItalic = /^[^*]*\*([^*]+)\*/g;
const listed = /^- (.+?)(?: <[a-z][^<>]*>| \((?:prob|appr).*\))?$/g;
const whole = /^(.+)$/g;
const source = /^- (.+?),? would be entered/g;

describeNeeding(["shared"], "the examples of the Picture Queensland guidelines", () => {
  test.each([
    ["title", "339 349", firstItalic],
    ["title", "359 369-373", italic],
    ["title", "225 353", /(\w+(?: Belle)? \(ship\))/g],
    ["title", "1669", /≠a (.+?) ≠h/g],
    ["description", "765-792 894", italic],
    ["description", "830-843", listed],
    ["description", "881", listed],
    ["description", "786", /eg, (.+)/g],
    ["description", "814", italic],
    ["description", "225", /element, eg, (Pearling.+)/g],
    ["description", "266", /or, (.+)/g],
    ["description", "1673", /≠a (.+)/g],
    ["date", "250-252", listed],
    ["date", "685-704", italic],
    ["creator", "397 412-413 419-420 428-435 441-443 449-451 457-464 472-483 509-511", italic],
    ["creator", "517", firstItalic],
    ["contributor", "491-500 524-528 536-537 567 1345-1346", /\*([^*]+)\*(?! would)/g],
    ["contributor", "573-574", firstItalic],
    ["place", "609-613 619-633 641-644 657-669", italic],
    ["format", "943-950", listed],
    ["format", "937 1559-1613", whole],
    ["accession", "1085 1093", firstItalic],
    ["origin", "1232-1246", italic],
    ["holder", "1195-1198", listed],
    ["APT", "646 673 1283-1287", italic],
    ["JOL", "1305-1325", italic],
    ["LCSH", "1345-1352 1366-1371 1541 1551", italic],
    ["LCSH", "1440-1533", listed],
  ])("a right %s raises nothing (lines %s)", (element, lines, pattern) => {
    expect(examples(lines, pattern).filter((text) => judge(element, text).length > 0)).toEqual([]);
  });

  test.each([
    ["title", "339", /(\[\*.+?\]|“.+”)/g],
    ["title", "349", /like \*(.+)\*/g],
    ["date", "243-244", /(?:enter|;) (\S+) as/g],
    ["date", "254", /not (\d+'s)/g],
    ["title", "260", /than '(unknown woman)'/g],
    ["title", "173-174", /not (\w+)$/g],
    ["creator", "441-458 509-511 524-528", source],
    ["creator", "464", /appears as (.+?),/g],
    ["creator", "491-494", italic],
    ["creator", "517", /appears as (.+), therefore/g],
    ["contributor", "500", firstItalic],
    ["contributor", "524-526 528", source],
    ["place", "671", italic],
    ["place", "602", /eg, (.+?)\./g],
  ])("a wrong %s is caught (lines %s)", (element, lines, pattern) => {
    const texts = examples(lines, pattern).map((text) => text.replaceAll("*", ""));
    const besidesCapital = (text) => judge(element, text).filter(([rule]) => rule !== "4.4.1");
    expect(texts.filter((text) => besidesCapital(text).length === 0)).toEqual([]);
  });
});
