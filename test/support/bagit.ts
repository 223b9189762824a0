// A BagIt 1.0 validator, written from RFC 8493. It imports nothing of Fototeca, so it cannot share a mistake with it.
import { hash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const ALGORITHMS = ["md5", "sha1", "sha224", "sha256", "sha384", "sha512"];

function filesBelow(bag, folder) {
  return readdirSync(join(bag, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? filesBelow(bag, path) : [path];
  });
}

/** Section 2.3: a line ends with LF, CR or CRLF. */
function linesOf(bytes, encoding) {
  const lines = new TextDecoder(encoding, { fatal: true, ignoreBOM: /^utf-8$/i.test(encoding) })
    .decode(bytes)
    .split(/\r\n|\r|\n/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

/** Section 2.1.1: exactly two lines, in UTF-8 without a byte order mark. Gives the encoding of the other tag files. */
function readDeclaration(bag) {
  const lines = linesOf(readFileSync(join(bag, "bagit.txt")), "UTF-8");
  const encoding = /^Tag-File-Character-Encoding: (\S+)$/.exec(lines[1] ?? "")?.[1];
  return lines.length === 2 && lines[0] === "BagIt-Version: 1.0" ? encoding : undefined;
}

/** Section 2.1.3: only CR, LF and % are percent-encoded. */
const decodePath = (path) => path.replace(/%(0D|0A|25)/gi, (code) => decodeURIComponent(code)).replace(/^\.\//, "");

/** Section 5.1. */
const leavesBag = (path) => /^([/~\\]|[a-z]:)/i.test(path) || path.split(/[/\\]/).includes("..");

/** Checks each line against its file, and gives the paths that are listed. */
function checkManifest(bag, name, encoding, faults) {
  const algorithm = /-(\w+)\.txt$/.exec(name)[1];
  const listed = new Set();
  if (!ALGORITHMS.includes(algorithm)) faults.push(`${name}: unknown algorithm`);
  for (const line of linesOf(readFileSync(join(bag, name)), encoding)) {
    const [, checksum, encodedPath] = /^([\da-f]+)[ \t]+(.+)$/is.exec(line) ?? [];
    if (!checksum) {
      faults.push(`${name}: malformed line`);
      continue;
    }
    const path = decodePath(encodedPath);
    if (listed.has(path)) faults.push(`${name}: ${path} is listed twice`);
    listed.add(path);
    if (leavesBag(path)) faults.push(`${name}: ${path} leaves the bag`);
    else if (!statSync(join(bag, path), { throwIfNoEntry: false })?.isFile())
      faults.push(`${name}: ${path} is missing`);
    else if (
      ALGORITHMS.includes(algorithm) &&
      hash(algorithm, readFileSync(join(bag, path))) !== checksum.toLowerCase()
    )
      faults.push(`${name}: ${path} has another checksum`);
  }
  return listed;
}

/** Section 2.2.2. A line that begins with white space continues the value before it. */
function checkBagInfo(bag, encoding, payload, faults) {
  const lines = linesOf(readFileSync(join(bag, "bag-info.txt")), encoding);
  const elements = lines.filter((line, index) => index === 0 || !/^[ \t]/.test(line));
  const parsed = elements.map((line) => /^([^:\s](?:[^:]*[^:\s])?):[ \t](.*)$/s.exec(line));
  if (parsed.includes(null)) faults.push("bag-info.txt: malformed line");
  const valuesOf = (label) => parsed.filter((each) => each?.[1].toLowerCase() === label).map((each) => each[2]);
  const bytes = payload.reduce((sum, path) => sum + statSync(join(bag, path)).size, 0);
  const oxums = valuesOf("payload-oxum");
  if (oxums.length > 1) faults.push("bag-info.txt: Payload-Oxum is repeated");
  if (oxums.some((oxum) => oxum !== `${bytes}.${payload.length}`)) faults.push("bag-info.txt: Payload-Oxum is wrong");
  if (valuesOf("bagging-date").some((day) => !/^\d{4}-\d\d-\d\d$/.test(day)))
    faults.push("bag-info.txt: Bagging-Date is malformed");
}

/** Why a bag is not complete and valid, as section 3 defines those. It does not follow fetch.txt. */
export function bagFaults(bag) {
  if (!existsSync(join(bag, "bagit.txt"))) return ["bagit.txt is missing"];
  const encoding = readDeclaration(bag);
  if (!encoding) return ["bagit.txt is malformed"];
  if (!existsSync(join(bag, "data"))) return ["data is missing"];
  const faults = [];
  const payload = filesBelow(bag, "data");
  const named = (pattern) => readdirSync(bag).filter((name) => pattern.test(name));
  const manifests = named(/^manifest-\w+\.txt$/);
  if (manifests.length === 0) faults.push("there is no payload manifest");
  for (const name of manifests) {
    const listed = checkManifest(bag, name, encoding, faults);
    for (const path of payload) if (!listed.has(path)) faults.push(`${name}: ${path} is not listed`);
    for (const path of listed) if (!path.startsWith("data/")) faults.push(`${name}: ${path} is not payload`);
  }
  // Section 2.2.1.
  for (const name of named(/^tagmanifest-\w+\.txt$/)) {
    const listed = checkManifest(bag, name, encoding, faults);
    for (const path of manifests) if (!listed.has(path)) faults.push(`${name}: ${path} is not listed`);
    for (const path of listed) if (/^(data\/|tagmanifest-)/.test(path)) faults.push(`${name}: ${path} is no tag file`);
  }
  if (existsSync(join(bag, "bag-info.txt"))) checkBagInfo(bag, encoding, payload, faults);
  return faults;
}

/** Section 6.1: paths that Windows cannot hold, or that collide where case or Unicode form is ignored. */
export function unportablePaths(bag) {
  const paths = filesBelow(bag, "data");
  const folded = paths.map((path) => path.normalize("NFC").toLowerCase());
  const isReserved = (path) => /[<>:"|?*\\\p{Cc}]|[. ](\/|$)|\/(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)/iu.test(path);
  return paths.filter((path, index) => isReserved(path) || folded.indexOf(folded[index]) !== index);
}
