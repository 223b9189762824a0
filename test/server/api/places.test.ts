import { expect, test } from "vitest";
import { cardsApi } from "../../../src/api/cards.ts";
import { placesApi } from "../../../src/api/places.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { exactCoordinatesOf } from "../../../src/model/places/located.ts";
import { linkToName } from "../../../src/standards/card/card.ts";
import { staffedCatalogue } from "../../support/api.ts";
import { indexFewTowns } from "../../support/gazetteer.ts";

async function setUp() {
  const made = await staffedCatalogue();
  await indexFewTowns(made.catalogue);
  async function place(label, more = {}) {
    const id = await made.add("concept", null, { label, type: "place", ...more });
    await made.add("item", made.collection, { title: label, places: [{ place: id }] });
    return id;
  }
  return { ...made, place, documentOf: async (id) => (await made.staff.view(id)).document };
}

test("matches are saved as one batch, which keeps given coordinates and marks a street as approximate", async () => {
  const { as, place, documentOf, server } = await setUp();
  const town = await place("Moscow, Idaho");
  const street = await place("Frankfurt am Main, Zeil");
  await place("Frankfurt am Main, Fahrgasse");
  await place("Moscow");
  await place("Atlantis");
  await place("The capital", { geonames: "https://www.geonames.org/3/boise.html" });
  const given = await place("Boise", { coordinates: { latitude: "43.6", longitude: "-116.1" } });

  const { total, proposals } = await as.cataloguer.call(placesApi.proposals);
  expect([total, await as.cataloguer.call(placesApi.unlocated)]).toEqual([6, { count: 6 }]);
  const brief = ({ places, isClear, candidates }) => [
    places.length,
    isClear,
    candidates.map((each) => each.geonamesId),
  ];
  expect(proposals.map(brief)).toEqual([
    [2, true, [4]],
    [1, true, [2]],
    [1, true, [3]],
    [1, false, expect.arrayContaining([1, 2])],
    [1, false, []],
  ]);

  const choices = [
    { id: town, geonamesId: 2, isApproximate: false },
    { id: street, geonamesId: 4, isApproximate: true },
    { id: given, geonamesId: 1, isApproximate: false },
  ];
  const { batch, count } = await as.cataloguer.call(placesApi.locate, { choices });
  expect(count).toBe(2);
  expect(await documentOf(town)).toMatchObject({
    coordinates: { latitude: "46.73", longitude: "-117" },
    geonames: "https://sws.geonames.org/2/",
  });
  const approximate = await documentOf(street);
  expect([approximate.geonames, exactCoordinatesOf(approximate)]).toEqual([undefined, undefined]);
  expect((await documentOf(given)).coordinates).toEqual({ latitude: "43.6", longitude: "-116.1" });

  const page = async (path) => (await server.inject(path)).body;
  expect(await page(`/records/${street}`)).toContain("Approximate position: Frankfurt am Main, Hesse, Germany");
  expect(await page("/places")).toContain("CC BY 4.0</a>");

  await as.cataloguer.call(recordsApi.undo, { id: batch });
  expect(await as.cataloguer.call(placesApi.unlocated)).toEqual({ count: 6 });
  expect(await page("/places")).not.toContain("GeoNames");
});

test("a completion that is picked on the card brings its coordinates, and a bare name does not", async () => {
  const { as, collection, documentOf } = await setUp();
  const complete = async (text) =>
    (await as.contributor.call(placesApi.complete, { text })).places.map(({ name }) => name);
  expect(await complete("mosc")).toEqual(["Moscow, Russia", "Moscow, Idaho, United States"]);
  expect(await complete("Moskau")).toEqual(["Moscow, Russia"]);
  const [picked, other] = await complete("Moscow, Ida");
  expect(other).toBeUndefined();

  const fields = { title: "Main Street", place: [picked, "Boise"].map(linkToName) };
  const { views } = await as.cataloguer.call(cardsApi.edit, { cards: [{ parent: collection, fields }] });
  const places = await Promise.all(views[0].document.places.map(({ place }) => documentOf(place)));
  expect(places.map(({ coordinates }) => coordinates?.latitude)).toEqual(["46.73", undefined]);
});
