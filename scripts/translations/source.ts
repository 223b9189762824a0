// Reads the workbench's source: the messages that it asks for, and text that it shows without asking.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync } from "vite";

const TRANSLATORS = ["t", "rich", "term", "terms"];
/** Attributes and properties that are shown, so that even one word in lower case is text. */
const SHOWN =
  /^(alt|aria-(label|description|roledescription|valuetext)|help|hint|intro|label|placeholder|title)$|[a-z]Label$/;
/** Attributes and properties whose values are for the browser. */
const TECHNICAL =
  /^(accept|allow|aria-(describedby|keyshortcuts|labelledby)|autoComplete|className|d|f\.\w+|filters|keys?|paper|placement|queryKey|rel|rootMargin|sandbox|sizes|style|transform|viewBox)$/;
/** Calls whose arguments are for programmers or for the browser. */
const TECHNICAL_CALLS =
  /^(Symbol|closest|focus|isWithin|matches|matchMedia|querySelector(All)?|includes|has|startsWith|endsWith)$/;
/** Values that are stored, or sent to the server. They are shown through `term`. */
const VALUES =
  /^(black and white|upside down|geographical location|(other|reference) code|(scan )?not (approved|described|public)|no \{\})$/;
/** The same in every language. */
const NAMES =
  /^(Fototeca|Europeana|https:\/\/|[\d.]+rem .*|Letter|STARTTLS|\w+\.example\.org|Arrow[A-Z]\w+|Page(Up|Down)|Home|End|Enter|Escape|Tab|Backspace|[KMG]B|F\d)$/;

export function* walk(node, ancestors = []) {
  yield [node, ancestors];
  const path = [node, ...ancestors];
  for (const child of Object.values(node).flat()) if (typeof child?.type === "string") yield* walk(child, path);
}

const nameOf = (node) => node?.name ?? node?.property?.name ?? node?.value;
const isCall = (node) => node.type === "CallExpression" || node.type === "NewExpression";
const isTranslated = (node) => isCall(node) && TRANSLATORS.includes(node.callee.name);

function textOf(node) {
  if (node.type === "JSXText") return node.value.trim();
  if (node.type === "Property" && !node.computed && !node.shorthand)
    return /^[A-Z][a-z]+$/.exec(node.key.name)?.[0] ?? "";
  if (node.type === "TemplateLiteral") return node.quasis.map(({ value }) => value.cooked).join("{}");
  return node.type === "Literal" && typeof node.value === "string" ? node.value : "";
}

/** What takes the value of an expression, past the conditions that choose it. */
function receiverOf(node, [parent, ...others]) {
  const passesOn = /^(Conditional|Logical)Expression$|^JSXExpressionContainer$/.test(parent.type);
  return passesOn && parent.test !== node ? receiverOf(parent, others) : { receiver: parent, given: node };
}

function isShownText(node, ancestors) {
  const text = textOf(node);
  if (!/\p{L}{2}/u.test(text) || NAMES.test(text)) return false;
  if (node.type === "Property") return true;
  const { receiver, given } = receiverOf(node, ancestors);
  if (receiver.type === "JSXElement" || receiver.type === "JSXFragment") {
    return !/^(code|style)$/.test(receiver.openingElement?.name.name);
  }
  if (/^(Import|Export|TSLiteralType|SwitchCase|MemberExpression)/.test(receiver.type)) return false;
  // A table's keys are often its headings.
  if (receiver.key === given) return /^\p{Lu}\p{Ll}/u.test(text);
  if (/^(===|!==|in)$/.test(receiver.operator)) return false;
  if (isTranslated(receiver) || (isCall(receiver) && TECHNICAL_CALLS.test(nameOf(receiver.callee)))) return false;
  const holders = ancestors.filter(({ type }) => type === "JSXAttribute" || type === "Property");
  const [holder] = holders;
  const holderName = nameOf(holder?.name ?? holder?.key);
  if (TECHNICAL.test(holderName) || holders.some(({ name }) => nameOf(name) === "style")) return false;
  if (holder === receiver && SHOWN.test(holderName)) return true;
  if (VALUES.test(text)) return false;
  return /(^|[\s“(])\p{Lu}\p{Ll}|\p{L}{2}[,.:]? [\p{L}{“]|\} \p{L}{2}/u.test(text);
}

/** A comment `not translated: REASON` exempts the statement, property or attribute that follows it. */
function exemptRanges(program, comments) {
  const nodes = [...walk(program)].map(([node]) => node).filter((node) => node !== program);
  return comments
    .filter(({ value }) => /^\s*not translated: /i.test(value))
    .map(({ end }) => nodes.find(({ start }) => start >= end));
}

export function readSource(file, source) {
  const { program, comments } = parseSync(file, source, { preserveParens: false });
  const placeOf = ({ start }) => `${file}:${source.slice(0, start).split("\n").length}`;
  const exempt = exemptRanges(program, comments);
  const messages = [];
  const faults = [];
  for (const [node, ancestors] of walk(program)) {
    if (exempt.some(({ start, end }) => start <= node.start && node.end <= end)) continue;
    if (isShownText(node, ancestors)) faults.push(`${placeOf(node)}: not wrapped in t(): ${textOf(node)}`);
    if (!isTranslated(node) || node.callee.name.startsWith("term")) continue;
    const [message, values] = node.arguments;
    const given = values ? values.properties?.map(({ key }) => nameOf(key)) : [];
    if (message.type !== "Literal" || !given) faults.push(`${placeOf(node)}: write the message and its values out`);
    else messages.push({ english: message.value, place: placeOf(node), given, hasTags: node.callee.name === "rich" });
  }
  return { messages, faults };
}

export function readWorkbench(folder = "web") {
  const files = readdirSync(folder, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  const read = files.sort().map((name) => readSource(join(folder, name), readFileSync(join(folder, name), "utf8")));
  return { messages: read.flatMap(({ messages }) => messages), faults: read.flatMap(({ faults }) => faults) };
}
