// Usage: npx tsx bench/generate.ts FILE.csv ITEMS [SEED]. Import the file with --approve.
import { writeCatalogue } from "./catalogue/generate.ts";

const [path, items, seed = "1"] = process.argv.slice(2);
if (!path || !/^\d+$/.test(items ?? "") || !/^\d+$/.test(seed)) {
  console.error("Usage: npx tsx bench/generate.ts FILE.csv ITEMS [SEED]");
  process.exit(2);
}
await writeCatalogue(path, Number(items), { seed: Number(seed) });
