// Imports one file into a catalogue, and prints the process's peak resident memory in kilobytes.
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";

const [folder = "", path = ""] = process.argv.slice(2);
const catalogue = await openCatalogue(folder);
const { created, problems } = await importFiles(catalogue, [path]);
await catalogue.close();
if (created !== 1) throw new Error(JSON.stringify(problems));
console.log(process.resourceUsage().maxRSS);
