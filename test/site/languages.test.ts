import { expect, test } from "vitest";
import { site } from "./support.ts";

const made = await site();
const { add, edit, institute, collection } = made;
const pageIn = async (language, path) =>
  (await made.get(`${path}${path.includes("?") ? "&" : "?"}lang=${language}`)).body;

await edit(collection, {
  descriptionLanguage: "nld",
  title: "Haven",
  otherTitles: [{ title: "Port", language: "fr" }],
});
const item = await add("item", collection, {
  title: "Kade",
  description: "Twee boten.",
  otherTitles: [
    { title: "Quai <b>", language: "fra" },
    { title: "Alter Hafen", language: "de", note: "former title" },
  ],
  otherDescriptions: [{ description: "Two boats.", language: "en" }],
});

test("a record is shown in the visitor's language as far as it has it, each text with its own", async () => {
  const french = await pageIn("fr", `/records/${item}`);
  expect(french).toMatch(/<h1[^>]* lang="fr"[^>]*>Quai &lt;b&gt;<\/h1><p[^>]* lang="nl">Kade</);
  expect(french).toMatch(/lang="nl"[^>]*>Twee boten\./);
  expect(french).toContain('lang="fr">Port</a>');
  expect(french).not.toContain("Two boats");
  const english = await pageIn("en", `/records/${item}`);
  expect(english).toMatch(/<h1[^>]* lang="nl"[^>]*>Kade</);
  expect(english).toMatch(/lang="en"[^>]*>Two boats\./);
  expect(await pageIn("de", `/records/${item}`)).toMatch(/<h1[^>]*>Kade<.*Alter Hafen/s);
  expect(await pageIn("fr", "/search?q=kade")).toContain("Quai &lt;b&gt;");
});

test("a story falls back part by part, and a hidden picture takes its translated caption along", async () => {
  const shown = await made.scan(item);
  const hidden = await made.scan(await add("item", collection, { title: "Draft" }, false));
  const picture = (scan, caption) => ({ scan, caption: "Eb", translations: [{ language: "en", caption }] });
  const story = await add("story", institute, {
    title: "Getijden",
    language: "nld",
    translations: [{ language: "en", title: "Tides" }],
    blocks: [
      { text: "Het water zakt.", translations: [{ language: "en", text: "The water falls." }] },
      { text: "Het water stijgt." },
      { type: "pair", pictures: [picture(shown, "Low tide"), picture(hidden, "zzsecretzz")] },
    ],
  });
  const page = await pageIn("en", `/records/${story}`);
  expect(page).toMatch(/lang="en">.*Tides.*lang="en"><p>The water falls.*lang="nl"><p>Het water stijgt.*Low tide/s);
  expect(page).not.toContain("zzsecretzz");
  expect((await made.visitor.search({ text: "zzsecretzz", kinds: ["story"] })).total).toBe(0);
  expect(await pageIn("fr", `/records/${story}`)).toContain("Het water zakt.");
});

test("a record leads to its picture on a partner's server", async () => {
  const remote = await add("item", collection, { title: "Wharf" });
  await add("photograph", remote, { otherCodes: [{ code: "https://partner.example/7.jpg", note: "Research" }] });
  const link = 'class="more-link" href="https://partner.example/7.jpg"';
  expect(await pageIn("en", `/records/${remote}`)).toContain(link);
  await edit(remote, { restrictions: [{ effect: "hide images" }] });
  expect(await pageIn("en", `/records/${remote}`)).not.toContain(link);
});
