import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeChunks } from "../../../src/formats/text/decode.ts";
import { detectEncoding } from "../../../src/formats/text/encoding.ts";

/** Byte by byte, so that every character is split between chunks. */
async function decoded(bytes, clues = {}) {
  const open = () => Array.from(bytes, (byte) => Uint8Array.of(byte));
  const { name, note } = await detectEncoding(open, { source: "plates.csv", ...clues });
  let text = "";
  for await (const piece of decodeChunks(open(), name)) text += piece;
  return { text, note: note?.message };
}

const WESTERN = ["windows-1252", "macintosh", "cp850"];
const SAMPLES = [
  ["Römerberg, Mühle, Straße", WESTERN],
  ["Café près de l'église, Genève", WESTERN],
  ["Niños en la estación de Málaga", WESTERN],
  ["Łódź, kościół świętego Józefa, Śląsk", ["windows-1250", "iso-8859-2", "cp852"]],
  ["Dvořák, náměstí, Příbram", ["windows-1250"]],
  ["Kadıköy, Beyoğlu, Beşiktaş", ["windows-1254"]],
  ["Вид на город с колокольни", ["windows-1251", "koi8-r", "cp866"]],
  ["Το λιμάνι του Πειραιά", ["windows-1253"]],
  ["東京の駅と古い写真", ["shift_jis", "euc-jp", "utf-16le", "utf-16be", "utf-8"]],
  ["北京的老照片和城门", ["gbk"]],
  ["臺北車站的老照片", ["big5"]],
  ["서울의 오래된 사진", ["euc-kr"]],
];

test.each(SAMPLES.flatMap(([text, names]) => names.map((name) => [text, name])))("%s in %s", async (words, name) => {
  const text = `id,title\n1,${words}\n`;
  expect((await decoded(iconv.encode(text, name))).text).toBe(text);
});

test.each([
  "Müller",
  "Café",
  "© 1950",
  "Mary’s",
  "1900–1910",
  "9 × 12",
  "£5",
  "à Paris",
  "Tromsø",
  "São Paulo",
  "½ plate",
  "“Mill”",
  "Århus",
  "45°",
])("%s alone is read as Windows-1252, with a note", async (text) => {
  expect(await decoded(iconv.encode(text, "windows-1252"))).toEqual({
    text,
    note: expect.stringMatching(/windows-1252.*--encoding/),
  });
});

test("an accent at the very end of a long file counts", async () => {
  const bytes = [Buffer.from("a,b\n".repeat(100_000)), Buffer.from("M\xfchle", "latin1")];
  expect((await detectEncoding(() => bytes, { source: "t" })).name).toBe("windows-1252");
});

test("two equally good readings are refused, and --encoding settles it", async () => {
  const bytes = iconv.encode("שלום", "windows-1255").subarray(0, 1);
  await expect(decoded(Buffer.concat([bytes, Buffer.from(" \xe0\xe1\xe0", "latin1")]))).rejects.toThrow(
    /plates.csv .*--encoding .*--encoding/,
  );
  expect(await decoded(bytes, { stated: "Windows-1255" })).toEqual({ text: "ש", note: undefined });
});

test("a declaration is believed unless the bytes are UTF-8, and a mark overrules the option", async () => {
  expect((await decoded(iconv.encode("Čad", "iso-8859-2"), { declared: "ISO-8859-2" })).text).toBe("Čad");
  expect((await decoded(Buffer.from("Römer"), { declared: "ISO-8859-1" })).text).toBe("Römer");
  expect(await decoded(Buffer.from("\uFEFFRömer"), { stated: "latin1" })).toEqual({
    text: "Römer",
    note: expect.stringMatching(/marked as utf-8/),
  });
});
