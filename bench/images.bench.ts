// Ingest and tiles beside their peers. Needs Debian's libvips-tools and iipimage-server, and 6 GB of temporary space.
import { execFileSync } from "node:child_process";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { openCatalogue } from "../src/catalogue/catalogue.ts";
import { importFiles } from "../src/catalogue/import/import.ts";
import { staffReader } from "../src/catalogue/records/read/reader.ts";
import { type Master, ownTiles, peerTiles } from "./images/tiles.ts";
import { scratchFolder } from "./scratch.ts";

const SIZE = { width: 6000, height: 4000 };
const MASTERS = 8;

/** Uncompressed 8-bit RGB: soft shapes under a grain, different each time. */
async function writeMaster(path: string, { width, height } = SIZE): Promise<void> {
  const noise = (side: number, sigma: number) =>
    sharp({
      create: {
        width: side,
        height: side,
        channels: 3,
        background: "grey",
        noise: { type: "gaussian", mean: 128, sigma },
      },
    })
      .png()
      .toBuffer();
  await sharp(await noise(200, 50), { limitInputPixels: false })
    .resize(width, height, { fit: "fill", kernel: "linear" })
    .composite([{ input: await noise(500, 8), tile: true, blend: "overlay" }])
    .removeAlpha()
    .tiff({ compression: "none" })
    .toFile(path);
}

async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

const run = (program: string, ...args: string[]) => seconds(() => execFileSync(program, args));
const row = (label: string, figure: string) => console.log(`  ${label.padEnd(58)}${figure}`);

async function ingestion(folder: string): Promise<Master[]> {
  const catalogue = await openCatalogue(join(folder, "catalogue"));
  const rounds: Record<"own" | "vips" | "sum" | "copy", number>[] = [];
  for (let n = 0; n < MASTERS; n++) {
    const [path, spare] = [join(folder, `${n}.tif`), join(folder, "spare.tif")];
    await writeMaster(path);
    // Fototeca flushes what it writes, and would otherwise pay for the master's unwritten pages too.
    execFileSync("sync", [path]);
    const own = await seconds(() => importFiles(catalogue, [path], { approve: true }));
    const vips = await run("vips", "tiffsave", path, spare, "--tile", "--pyramid");
    await rm(spare);
    rounds.push({ own, vips, sum: await run("sha256sum", path), copy: await run("cp", path, spare) });
    await rm(spare);
  }
  const median = (name: keyof (typeof rounds)[number]) =>
    rounds.map((round) => round[name]).sort((a, b) => a - b)[MASTERS >> 1] ?? 0;
  const [own, vips, sum, copy] = [median("own"), median("vips"), median("sum"), median("copy")];
  row(`Ingest of a 24-megapixel TIFF, median of ${MASTERS}`, `${own.toFixed(2)} s`);
  row("vips tiffsave --tile --pyramid, sha256sum, cp", [vips, sum, copy].map((s) => `${s.toFixed(2)} s`).join(", "));
  row("Ingest over (2 × vips + sha256sum + cp); aim: at most 1", (own / (2 * vips + sum + copy)).toFixed(2));

  const { hits } = await staffReader(catalogue).search();
  await catalogue.close();
  if (hits.length !== MASTERS) throw new Error(`Only ${hits.length} masters came in.`);
  return hits.map(({ code, picture }) => ({ ...SIZE, path: join(folder, code ?? ""), file: picture?.file ?? "" }));
}

async function tiles(folder: string, masters: Master[]): Promise<void> {
  const results = { Fototeca: await ownTiles(join(folder, "catalogue"), masters), IIPImage: await peerTiles(masters) };
  for (const [name, { rate, tiles, kB }] of Object.entries(results)) {
    row(`${name}, ${tiles} different tiles of ${kB.toFixed(0)} kB`, `${rate.toFixed(0)} a second`);
  }
  row("Fototeca over IIPImage; aim: at least 3", (results.Fototeca.rate / results.IIPImage.rate).toFixed(2));
}

async function memory(folder: string): Promise<void> {
  const path = join(folder, "large.tif");
  execFileSync("vips", ["replicate", join(folder, "0.tif"), `${path}.v`, "4", "5"]);
  execFileSync("vips", ["crop", `${path}.v`, path, "0", "0", "20000", "20000"]);
  await rm(`${path}.v`);
  const program = fileURLToPath(new URL("./images/peak-memory.ts", import.meta.url));
  let peak = 0;
  const took = await seconds(() => {
    peak = Number(execFileSync(process.execPath, ["--import", "tsx", program, join(folder, "catalogue"), path]));
  });
  row(
    "Peak memory for 20,000 × 20,000; aim: under 1,000 MB",
    `${(peak / 976.5625).toFixed(0)} MB, ${took.toFixed(0)} s`,
  );
}

const folder = scratchFolder();
await tiles(folder, await ingestion(folder));
await memory(folder);
