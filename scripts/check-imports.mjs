// Fails when a layer imports one that it may not know. Usage: check-imports.mjs [ROOT]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";

const mayImport = {
  model: [],
  standards: ["model"],
  formats: ["model", "standards"],
  store: ["model"],
  images: ["model"],
  catalogue: ["model", "standards", "formats", "store", "images"],
  server: ["model", "standards", "formats", "catalogue"],
  cli: ["model", "standards", "formats", "catalogue", "server"],
  library: ["model", "standards", "formats", "catalogue", "server"],
  "index.ts": ["model", "formats", "catalogue", "library"],
  web: ["model", "standards"],
};
/** These run in the browser too. */
const pure = ["model", "standards", "web"];

const root = resolve(process.argv[2] ?? ".");

function layerOf(path) {
  const [top, below] = relative(root, path).split(sep);
  return top === "src" ? below : top;
}

function faultsIn(file) {
  const layer = layerOf(file);
  if (!mayImport[layer]) return [`${layer} is not a known layer`];
  const imports = readFileSync(file, "utf8").matchAll(/\b(?:from|import)\s*\(?\s*"((?:\.\.?\/|node:)[^"]+)"/g);
  return [...imports].flatMap(([, name]) => {
    if (name.startsWith("node:")) return pure.includes(layer) ? [`${layer} may not import ${name}`] : [];
    const other = layerOf(resolve(dirname(file), name));
    return other === layer || mayImport[layer].includes(other) ? [] : [`${layer} may not import ${other} (${name})`];
  });
}

const files = ["src", "web"]
  .map((folder) => join(root, folder))
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((file) => /\.tsx?$/.test(file));
const faults = files.flatMap((file) => faultsIn(file).map((fault) => `${relative(root, file)}: ${fault}`));

console.log(faults.join("\n") || `Imports run one way in ${files.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
