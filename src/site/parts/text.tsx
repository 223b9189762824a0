import { createElement, Fragment, type ReactNode } from "react";
import { isWebAddress } from "../../model/elements/declare.ts";
import { truncate } from "../../model/truncate.ts";

export { truncate };

export const joinNodes = (parts: ReactNode[], separator: string) =>
  createElement(
    Fragment,
    null,
    ...parts.filter(Boolean).flatMap((part, index) => (index > 0 ? [separator, part] : [part])),
  );

/** A link out of the site. Anything but http, https and mailto stays text. */
export function ExternalLink({ to, children }: { to: string; children?: ReactNode }) {
  const label = children ?? to.replace(/^(https?:\/\/|mailto:)/i, "").replace(/\/$/, "");
  return isWebAddress(to) ? <a href={to}>{label}</a> : (children ?? to);
}

/** Text whose web addresses are links. */
export function Linkified({ text }: { text: string }) {
  const pieces = text.split(/(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]])/);
  return pieces.map((piece, index) => (index % 2 ? <ExternalLink key={index} to={piece} /> : piece));
}

interface ProseProps {
  text?: string;
  language?: string;
  className?: string;
}

export function Prose({ text, language, className = "prose" }: ProseProps) {
  if (!text?.trim()) return null;
  return (
    <div className={className} lang={language} dir="auto">
      <Linkified text={text.trim()} />
    </div>
  );
}

/** Like `truncate`, but ends at a full sentence if that keeps enough of the text. */
export function truncateAtSentence(text: string, length: number): string {
  const short = truncate(text, length);
  const sentences = short.endsWith("…") ? /^.*\p{Ll}{4}[.!?](?= \p{Lu})/u.exec(short)?.[0] : undefined;
  return sentences && sentences.length > length * 0.4 ? sentences : short;
}
