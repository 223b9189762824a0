// The manual's pages as HTML. They are the Markdown files in docs/, which ship with the program.
import { readdir, readFile } from "node:fs/promises";
import { join, posix, sep } from "node:path";
import { fileURLToPath } from "node:url";
import markdownIt, { type Token } from "markdown-it";

/** The same folder whether this file runs from src/ or from dist/. */
const DOCS = fileURLToPath(new URL("../../../docs", import.meta.url));
const CONTENTS = "README.md";

const markdown = markdownIt();
export const escapeHtml: (text: string) => string = markdown.utils.escapeHtml;

// A wide table or listing scrolls by itself, which a keyboard can do only if it takes the focus.
markdown.renderer.rules.table_open = () => '<div class="scrolls" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => "</table></div>";
markdown.renderer.rules.fence = (tokens, at) =>
  `<pre class="scrolls" tabindex="0"><code>${escapeHtml(tokens[at]?.content ?? "")}</code></pre>`;

export interface ManualPage {
  title: string;
  html: string;
}

/** Every file of the manual, by its path below docs/. Nothing else is ever read. */
export async function listManualFiles(): Promise<Set<string>> {
  const names = await readdir(DOCS, { recursive: true });
  return new Set(names.map((name) => name.split(sep).join("/")).filter((name) => /\.(md|jpg|webp)$/.test(name)));
}

export const readManualFile = (file: string) => readFile(join(DOCS, file));

/** "guide/scans.md" is at "guide/scans", and the contents at the manual's own address. */
const addressOf = (file: string) => (file === CONTENTS ? "" : file.replace(/\.md$/, ""));

export function fileAt(address: string): string {
  if (address === "") return CONTENTS;
  return posix.extname(address) ? address : `${address}.md`;
}

/** As GitHub makes them, so that one link works in both places. */
export const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

function resolveLink(token: Token, file: string, root: string): void {
  const attribute = token.type === "image" ? "src" : "href";
  const link = String(token.attrGet(attribute) ?? "");
  if (/^(\w+:|#|$)/.test(link)) return;
  const [path = "", anchor] = link.split("#");
  const target = posix.join(posix.dirname(file), path);
  // Files of the source tree do not ship, so such a link is left as its words.
  if (target.startsWith("..")) token.attrs = [];
  else token.attrSet(attribute, `${root}/${addressOf(target)}${anchor ? `#${anchor}` : ""}`);
}

async function parse(file: string, root: string): Promise<Token[]> {
  const text = (await readManualFile(file)).toString();
  const tokens = markdown.parse(text.replace(/^<!--.*?-->$/gms, ""), {});
  for (const [at, token] of tokens.entries()) {
    if (token.type === "heading_open") token.attrSet("id", anchorOf(tokens[at + 1]?.content ?? ""));
    for (const child of token.children ?? []) resolveLink(child, file, root);
  }
  return tokens;
}

/** `root`: the path at which the manual is served. */
export async function renderManualPage(file: string, root: string): Promise<ManualPage> {
  const tokens = await parse(file, root);
  return { title: tokens[1]?.content ?? "", html: markdown.renderer.render(tokens, markdown.options, {}) };
}

/** The contents page's headings with the first link of each item, and the page at hand marked. */
export async function renderManualMenu(file: string, root: string): Promise<string> {
  const tokens = await parse(CONTENTS, root);
  const current = `${root}/${addressOf(file)}`;
  const entries = tokens.map(({ content, children }, at) => {
    if (tokens[at - 1]?.type === "heading_open" && tokens[at - 1]?.tag === "h2") return `<p>${escapeHtml(content)}</p>`;
    const [link, text] = children ?? [];
    if (tokens[at - 2]?.type !== "list_item_open" || link?.type !== "link_open") return "";
    const address = String(link.attrGet("href") ?? "");
    const mark = address === current ? ' aria-current="page"' : "";
    return address && `<a href="${escapeHtml(address)}"${mark}>${escapeHtml(text?.content ?? "")}</a>`;
  });
  return entries.join("");
}
