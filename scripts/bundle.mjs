// Makes the zips that hold Fototeca with its own Node; see docs/guide/install.md. Any system can make all of them.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { licenceNotice } from "./bundle/licences.mjs";
import { installPackages } from "./bundle/packages.mjs";
import { NODE_VERSION, platforms } from "./bundle/platforms.mjs";
import { writeZip } from "./bundle/zip.mjs";
import { installNode } from "./npm.mjs";

const checkout = resolve(import.meta.dirname, "..");
const { version } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: "string", default: "bundles" },
    node: { type: "string", default: NODE_VERSION },
    uncompressed: { type: "boolean" },
  },
});
const wanted = positionals.length > 0 ? positionals : Object.keys(platforms);
if (!wanted.every((name) => Object.hasOwn(platforms, name))) {
  console.error(`Name any of these platforms, or none for all: ${Object.keys(platforms).join(", ")}`);
  process.exit(2);
}

const template = (name) => readFileSync(join(import.meta.dirname, "bundle/files", name), "utf8");

/** Fills the folder, and gives the paths in it that must be executable. */
function assemble(folder, platform, scratch) {
  const program = join(folder, "program");
  installPackages(checkout, program, platform);
  cpSync(join(checkout, "dist"), join(program, "dist"), { recursive: true, filter: (path) => !path.endsWith(".d.ts") });
  cpSync(join(checkout, "docs"), join(program, "docs"), { recursive: true });

  const nodeFolder = (name) => installNode(name, options.node, join(scratch, name));
  const node = nodeFolder(platform.nodePackage);
  cpSync(join(node, "bin", platform.node), join(program, platform.node));
  // The package for Windows has no licence file.
  const nodeLicence = join(platform.os === "win32" ? nodeFolder(platforms["linux-x64"].nodePackage) : node, "LICENSE");

  const texts = {
    [platform.launcher.name]: template(platform.launcher.template),
    [`program/${platform.command}`]: template(platform.command),
    "Read me.txt": template("read-me.txt").replace("{start}", template(platform.howToStart).trim()),
    "Licences/Fototeca.txt": readFileSync(join(checkout, "LICENSE"), "utf8"),
    "Licences/Node.js.txt": readFileSync(nodeLicence, "utf8"),
    "Licences/Packages.txt": template("packages.txt") + licenceNotice(program),
  };
  mkdirSync(join(folder, "Licences"));
  const lineEnd = platform.os === "win32" ? "\r\n" : "\n";
  for (const [path, text] of Object.entries(texts)) writeFileSync(join(folder, path), text.replace(/\r?\n/g, lineEnd));
  return [platform.launcher.name, `program/${platform.command}`, `program/${platform.node}`];
}

const scratch = mkdtempSync(join(tmpdir(), "fototeca-bundle-"));
try {
  mkdirSync(options.out, { recursive: true });
  for (const name of wanted) {
    const folder = join(scratch, name, "Fototeca");
    const executables = assemble(folder, platforms[name], scratch);
    const zip = join(options.out, `fototeca-${version}-${name}.zip`);
    await writeZip(folder, zip, { executables, compress: !options.uncompressed });
    rmSync(folder, { recursive: true });
    console.log(`${basename(zip)}: ${Math.round(statSync(zip).size / 1e6)} MB, in ${options.out}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
