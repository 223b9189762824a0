import { beforeAll, expect, test } from "vitest";
import { withGazetteer } from "../../../src/catalogue/places/gazetteer.ts";
import { readyIndexes } from "../../../src/catalogue/places/gazetteer-files.ts";
import { matchPlace } from "../../../src/model/places/match.ts";
import { candidateRanker } from "../../../src/model/places/rank.ts";
import { scratch } from "../../support/scratch.ts";

const folder = scratch();
beforeAll(() => readyIndexes(folder), 120_000);

const match = (text, located = []) =>
  withGazetteer(folder, (gazetteer) => {
    const found = matchPlace(text, gazetteer);
    const names = candidateRanker(
      [found],
      located,
    )(found.candidates).map(
      ({ entry, isApproximate }) => `${isApproximate ? "near " : ""}${gazetteer.fullName(entry)}`,
    );
    return { isClear: found.isClear, names };
  });

test.each([
  ["Moscow, Idaho", "Moscow, Idaho, United States"],
  ["Moscow ID", "Moscow, Idaho, United States"],
  ["Moscow, Latah County", "Moscow, Idaho, United States"],
  ["Moskau, Russland", "Moscow, Russia"],
  ["Москва, Россия", "Moscow, Russia"],
  ["United States--Ohio--Dayton", "Dayton, Ohio, United States"],
  ["New York (State)--Albany", "Albany, New York, United States"],
  ["Toronto (Ont.)", "Toronto, Ontario, Canada"],
  ["Wyoming, Ohio", "Wyoming, Ohio, United States"],
  ["St. Augustine (Fla.)", "Saint Augustine, Florida, United States"],
  ["Europa > Österreich > Wien", "Vienna, Austria"],
  ["D-76131 Karlsruhe", "Karlsruhe, Baden-Wurttemberg, Germany"],
  ["Frankfurt am Main, Römerberg", "near Frankfurt am Main, Hesse, Germany"],
  ["Frankfurt am Main-Altstadt, Fahrgasse 3", "near Frankfurt am Main, Hesse, Germany"],
  ["near Boise, Idaho", "near Boise, Idaho, United States"],
])("%s is clearly %s", async (text, name) => {
  expect(await match(text)).toEqual({ isClear: true, names: [name] });
});

test.each([
  "Moscow",
  "Springfield, USA",
  "Georgetown",
  "St. Louis",
  "Waxahachie",
  "Boise, Idaho?",
  "Lviv, Poland",
  "Mexico",
])("%s is left to a person", async (text) => {
  const { isClear, names } = await match(text);
  expect([isClear, names.length > 0]).toEqual([false, true]);
});

test.each(["United States--Ohio", "France", "Zürich (Kanton)", "Elk City, Idaho", "Hainstraße 4", "?", ""])(
  'no town is offered for "%s"',
  async (text) => expect(await match(text)).toEqual({ isClear: false, names: [] }),
);

test("the other places change the order, and settle nothing", async () => {
  const inIdaho = Array(10).fill({ latitude: 46.4, longitude: -117 });
  const [alone, among] = [await match("Moscow"), await match("Moscow", inIdaho)];
  expect([alone.names[0], among.names[0]]).toEqual(["Moscow, Russia", "Moscow, Idaho, United States"]);
  expect([among.isClear, among.names.length]).toEqual([false, alone.names.length]);
});
