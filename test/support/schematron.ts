// Runs the Schematron rules that Europeana embeds in its XML schemas, which xmllint passes over.
import { readdirSync, readFileSync } from "node:fs";
import fontoxpath from "fontoxpath";
import { parseXmlDocument } from "slimdom";
import { shared } from "./needs.ts";

const { evaluateXPathToBoolean, evaluateXPathToNodes, registerCustomXPathFunction } = fontoxpath;
const OWN_FUNCTIONS = "urn:fototeca:test";

function loadRules() {
  const read = (name) => readFileSync(shared("schemas/edm", name), "utf8");
  const schemas = readdirSync(shared("schemas/edm"))
    .filter((name) => name.endsWith(".xsd"))
    .map((name) => parseXmlDocument(read(name)));
  const all = (name) => schemas.flatMap((schema) => evaluateXPathToNodes(`//*:appinfo//*:${name}`, schema));
  const prefixes = Object.fromEntries(all("ns").map((ns) => [ns.getAttribute("prefix"), ns.getAttribute("uri")]));

  // The rules call this function of Europeana's, which is true for a statement that is NOT accepted.
  const accepted = new RegExp(read("rights-patterns.txt").match(/^\^.*/gm).join("|"));
  registerCustomXPathFunction(
    { namespaceURI: OWN_FUNCTIONS, localName: "isValidRightsField" },
    ["xs:string?", "node()*"],
    "xs:boolean",
    (_context, address) => !accepted.test(address ?? ""),
  );
  const assertions = all("assert").map((assertion) => ({
    context: assertion.parentNode.getAttribute("context"),
    test: assertion.getAttribute("test").replace("isValidRightsField", "own:$&"),
    message: assertion.textContent.replace(/\s+/g, " ").trim(),
  }));
  return { assertions, prefixes: { cc: "http://creativecommons.org/ns#", ...prefixes, own: OWN_FUNCTIONS } };
}

let rules: ReturnType<typeof loadRules> | undefined;

/** The messages of the assertions that an EDM document fails. */
export function edmSchematronFailures(xml: string): string[] {
  rules ??= loadRules();
  const { assertions, prefixes } = rules;
  const document = parseXmlDocument(xml);
  const options = { namespaceResolver: (prefix) => prefixes[prefix] ?? document.lookupNamespaceURI(prefix) };
  const holds = ({ context, test }) =>
    evaluateXPathToBoolean(
      `every $node in //${context} satisfies $node/boolean(${test})`,
      document,
      null,
      null,
      options,
    );
  return assertions.filter((assertion) => !holds(assertion)).map(({ message }) => message);
}
