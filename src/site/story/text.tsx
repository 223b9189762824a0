// A story's text is a small part of Markdown. It is parsed to tokens and made into elements, never into a string of HTML.
import markdownIt, { type Token } from "markdown-it";
import { createElement, Fragment, type ReactNode } from "react";
import { usePageContext } from "../page-context.ts";
import { ExternalLink, Linkified } from "../parts/text.tsx";

const INLINE_RULES = ["emphasis", "link", "escape", "newline"];
const parser = markdownIt("zero").enable(["heading", "blockquote", "list", ...INLINE_RULES]);

/** Anything but a web address, an e-mail address or a path on this site stays text. */
function StoryLink({ to, children }: { to: string; children: ReactNode }) {
  const { links } = usePageContext();
  if (!/^\/(?![/\\])/.test(to)) return <ExternalLink to={to.replace(/^www\./i, "https://$&")}>{children}</ExternalLink>;
  const { pathname, searchParams, hash } = new URL(to, "http://site");
  return <a href={links.page(pathname.replace(/^\/+/, "/"), [...searchParams]) + hash}>{children}</a>;
}

function elementFor(opening: Token, children: ReactNode[]): ReactNode {
  const content = createElement(Fragment, null, ...children);
  switch (opening.type) {
    case "link_open":
      return <StoryLink to={String(opening.attrGet("href"))}>{content}</StoryLink>;
    case "heading_open":
      // The story's title is the page's only first-level heading.
      return ["h1", "h2"].includes(opening.tag) ? <h2>{content}</h2> : <h3>{content}</h3>;
    case "ordered_list_open":
      return <ol start={Number(opening.attrGet("start") ?? 1)}>{content}</ol>;
    default:
      return opening.hidden ? content : createElement(opening.tag, null, content);
  }
}

function leafFor(token: Token, isInLink: boolean): ReactNode {
  if (token.children) return toElements(token.children);
  if (token.type === "softbreak" || token.type === "hardbreak") return <br />;
  return isInLink ? token.content : <Linkified text={token.content} />;
}

function toElements(tokens: Token[]): ReactNode {
  const top: ReactNode[] = [];
  const open: { token: Token; children: ReactNode[] }[] = [];
  for (const token of tokens) {
    if (token.nesting === 1) {
      open.push({ token, children: [] });
      continue;
    }
    const closed = token.nesting === -1 ? open.pop() : undefined;
    const isInLink = open.some((each) => each.token.type === "link_open");
    const node = closed ? elementFor(closed.token, closed.children) : leafFor(token, isInLink);
    (open.at(-1)?.children ?? top).push(node);
  }
  return createElement(Fragment, null, ...top);
}

/** Paragraphs, headings, quotations and lists. */
export const StoryText = ({ text }: { text: string }) => toElements(parser.parse(text, {}));

/** Emphasis and links alone, for a caption. */
export const InlineText = ({ text }: { text: string }) => toElements(parser.parseInline(text.trim(), {}));
