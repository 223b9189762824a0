// Fails when a layer imports one that it may not know, or when files import each other in a circle.
// Imports of types count. Usage: check-imports.mjs [ROOT]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";

const domain = ["problems", "model", "standards"];
const useCases = [...domain, "api", "formats", "search", "catalogue"];
const mayImport = {
  languages: [],
  problems: [],
  model: ["problems"],
  standards: ["problems", "model"],
  api: domain,
  formats: domain,
  store: ["problems", "model"],
  images: ["problems", "model"],
  search: ["languages", "problems", "model", "store"],
  catalogue: [...domain, "api", "formats", "store", "images", "search"],
  demo: [...useCases, "store", "images"],
  site: [...useCases, "languages"],
  server: [...useCases, "site", "demo"],
  cli: [...useCases, "site", "server", "demo"],
  library: [...useCases, "site", "server"],
  "index.ts": [...useCases, "library"],
  web: [...domain, "api"],
};
/** These run in the browser too. */
const pure = [...domain, "api", "web"];

const root = resolve(process.argv[2] ?? ".");

function layerOf(path) {
  const [top, below] = relative(root, path).split(sep);
  return top === "src" ? below : top;
}

/** The project's own files and Node's modules, as the file spells them. */
function importsOf(file) {
  const found = readFileSync(file, "utf8").matchAll(/\b(?:from|import)\s*\(?\s*"((?:\.\.?\/|node:)[^"]+)"/g);
  return [...found].map(([, name]) => name);
}

function layerFaults(file, imports) {
  const layer = layerOf(file);
  if (!mayImport[layer]) return [`${layer} is not a known layer`];
  return imports.flatMap((name) => {
    if (name.startsWith("node:")) return pure.includes(layer) ? [`${layer} may not import ${name}`] : [];
    const other = layerOf(resolve(dirname(file), name));
    return other === layer || mayImport[layer].includes(other) ? [] : [`${layer} may not import ${other} (${name})`];
  });
}

/** Walks depth first. An import of a file that is still on the path closes a circle. */
function findCircles(importsByFile) {
  const circles = [];
  const path = [];
  const finished = new Set();
  function visit(file) {
    if (finished.has(file) || !importsByFile.has(file)) return;
    if (path.includes(file)) {
      circles.push([...path.slice(path.indexOf(file)), file]);
      return;
    }
    path.push(file);
    for (const name of new Set(importsByFile.get(file))) visit(resolve(dirname(file), name));
    path.pop();
    finished.add(file);
  }
  for (const file of importsByFile.keys()) visit(file);
  return circles;
}

const files = ["src", "web"]
  .map((folder) => join(root, folder))
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((file) => /\.tsx?$/.test(file))
  .sort();
const importsByFile = new Map(files.map((file) => [file, importsOf(file)]));
const shorten = (file) => relative(root, file);

const faults = [
  ...[...importsByFile].flatMap(([file, imports]) =>
    layerFaults(file, imports).map((fault) => `${shorten(file)}: ${fault}`),
  ),
  ...findCircles(importsByFile).map((circle) => `circle: ${circle.map(shorten).join(" -> ")}`),
];

console.log(faults.join("\n") || `Imports run one way in ${files.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
