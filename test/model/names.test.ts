import fc from "fast-check";
import { expect, test } from "vitest";
import { nameParts } from "../../src/model/names/parts.ts";
import { readName } from "../../src/model/names/read.ts";

test.each([
  "Mylius, Carl Friedrich",
  `Harris, Charles "Teenie"`,
  "Moller, C. G., Jr.",
  "García Márquez, Gabriel",
  "Gogh, Vincent van",
  "Van der Weyde, William M. (William Manley)",
  "Nicolas Alexandre Salins de Montfort",
  "Sander, August",
  "Gruber, Terry deRoy",
  "mylius, carl",
  "Drucker, Hans",
  "Nadar",
  "土門拳",
])("%s is all name", (name) => expect(readName(name)).toEqual({ name, type: "person", unknown: false }));

test.each([
  "Underwood & Underwood",
  "Fairchild Aerial Surveys, Inc.",
  "Brown Brothers (New York, N.Y.)",
  "Hermann Walter Atelier",
  "New York (N.Y.). Tenement House Dept.",
  "Vincent, Brooks, Day & Son",
  "Desmone, Charles L. and Associates",
])("%s is a firm", (name) => expect(readName(name)).toEqual({ name, type: "corporation", unknown: false }));

test.each([
  [
    "Carl Friedrich Mylius, Originalfotografie 1861",
    { name: "Carl Friedrich Mylius", note: "Originalfotografie 1861", role: "photographer" },
  ],
  [
    "Rapp (Gustav & Co), Neuabzug",
    { name: "Rapp (Gustav & Co)", type: "corporation", note: "Neuabzug", role: "printer" },
  ],
  ["Rudolf Burnitz, Entwurf", { name: "Rudolf Burnitz", note: "Entwurf", role: "related" }],
  ["Welles & Co.--Publisher", { name: "Welles & Co.", type: "corporation", note: "Publisher", role: "publisher" }],
  ["Pirie MacDonald, 1867 - 1942", { name: "Pirie MacDonald", lifeDates: "1867 - 1942" }],
  ["Smith, John, Jr., 1850-1920", { name: "Smith, John, Jr.", lifeDates: "1850-1920" }],
  ["Underhill, Irving,d. 1960", { name: "Underhill, Irving", lifeDates: "d. 1960" }],
  [
    "Atget, Eugène, 1857-1927, photographer.",
    { name: "Atget, Eugène", lifeDates: "1857-1927", note: "photographer.", role: "photographer" },
  ],
  ["Eugène Atget (French, 1857–1927)", { name: "Eugène Atget", lifeDates: "1857–1927", note: "French" }],
  ["Atget, Eugène 1857-1927", { name: "Atget, Eugène", lifeDates: "1857-1927" }],
  [
    "S. L. Smith, born Foxboro, MA 1845-died Boston, MA 1929",
    { name: "S. L. Smith", lifeDates: "born Foxboro, MA 1845-died Boston, MA 1929" },
  ],
  [
    "Atget, Eugène (1857-1927). Photographe",
    { name: "Atget, Eugène", lifeDates: "1857-1927", note: "Photographe", role: "photographer" },
  ],
  [
    "Atget, Eugène (Libourne, 12–02–1857 - Paris, 04–08–1927)",
    { name: "Atget, Eugène", lifeDates: "Libourne, 12–02–1857 - Paris, 04–08–1927" },
  ],
  ["Foto: Müller, Hans", { name: "Müller, Hans", note: "Foto", role: "photographer" }],
  ["Photo by Ann Ray", { name: "Ann Ray", note: "Photo by", role: "photographer" }],
  ["Attributed to Fenton, Roger", { name: "Fenton, Roger", note: "Attributed to" }],
  ["Hermann Walter (vermutl.)", { name: "Hermann Walter", note: "vermutl." }],
  ["Walter, Hermann (?)", { name: "Walter, Hermann", note: "(?)" }],
  ["Walter, Hermann zugeschrieben", { name: "Walter, Hermann", note: "zugeschrieben" }],
  ["Attributed to Roger Fenton", { name: "Roger Fenton", note: "Attributed to" }],
  ["Carl Friedrich Mylius, Frankfurt", { name: "Carl Friedrich Mylius", note: "Frankfurt" }],
  ["Emil Bertling, alte Zuschreibung", { name: "Emil Bertling", note: "alte Zuschreibung" }],
  ["Mylius, ganz oben im Fenster", { name: "Mylius", note: "ganz oben im Fenster" }],
])("%s", (text, reading) => expect(readName(text)).toEqual({ type: "person", unknown: false, ...reading }));

test.each([
  "unknown American",
  "anonym",
  "Kein Eintrag, alte Zuschreibung",
  "Unidentified Artist",
  "Photographer unknown",
  "[s.n.]",
  "N.N.",
  "?",
  "",
])("%j names nobody", (name) => expect(readName(name)).toMatchObject({ name, unknown: true }));

test.each([
  ["Mylius, C. F.", "Mylius", ["C", "F"]],
  ["C.F. Mylius", "Mylius", ["C", "F"]],
  ["Carl Friedrich Mylius", "Mylius", ["Carl", "Friedrich"]],
  ["Gogh, Vincent van", "van Gogh", ["Vincent"]],
  ["Vincent van Gogh", "van Gogh", ["Vincent"]],
  [`Charles "Teenie" Harris, Jr.`, "Harris", ["Charles"]],
  ["Nadar", "Nadar", []],
])("the parts of %s", (name, surname, given) => expect(nameParts(name)).toEqual({ surname, given }));

test("a name is always a piece of the wording, and no word is lost", () => {
  const scraps = fc.array(
    fc.constantFrom(..."Zebra|Ann|, |,| | |(|)|[|]|?|1850|-|--|Jr.|& Co|Entwurf|wohl |born ".split("|")),
    { maxLength: 12 },
  );
  const property = fc.property(
    scraps.map((all) => all.join("")),
    (text) => {
      const reading = readName(text);
      expect(text.replace(/ +/g, " ")).toContain(reading.name);
      expect(JSON.stringify(reading).split("Zebra").length).toBe(text.split("Zebra").length);
      expect(reading.unknown || /[\p{L}\d]/u.test(reading.name)).toBe(true);
    },
  );
  fc.assert(property, { seed: 1839, numRuns: 3000 });
});
