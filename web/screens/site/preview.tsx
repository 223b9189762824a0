import { useEffect, useRef, useState } from "react";
import { t } from "../../language/words.ts";

interface Props {
  html: string;
  title?: string;
  /** A selector of the part to keep in view. */
  reveal?: string;
}

/** Scrolls the frame alone: `scrollIntoView` would move the workbench around it too. */
function scrollTo(part: Element): void {
  const frameWindow = part.ownerDocument.defaultView;
  const { top, bottom } = part.getBoundingClientRect();
  const height = frameWindow?.innerHeight ?? 0;
  const isInView = (top >= 0 && top < height / 2) || (top < 0 && bottom > height / 2);
  if (!isInView) frameWindow?.scrollBy(0, top - height / 12);
}

/** Shows a page of the public site. Later versions replace its content in place, so it keeps its scroll position. */
export function PagePreview({ html, title = t("Preview of the home page"), reveal }: Props) {
  const frame = useRef<HTMLIFrameElement>(null);
  const [firstHtml] = useState(html);
  const [isLoaded, setLoaded] = useState(false);
  useEffect(() => {
    const shown = frame.current?.contentDocument;
    if (!isLoaded || !shown) return;
    const page = new DOMParser().parseFromString(html, "text/html");
    shown.documentElement.style.cssText = page.documentElement.getAttribute("style") ?? "";
    shown.body.replaceWith(page.body);
    // Its links and forms would lead away from the preview.
    shown.body.inert = true;
  }, [html, isLoaded]);
  const revealed = useRef<string>(undefined);
  // After every render, since a new part is on the page only when its preview has come.
  useEffect(() => {
    const part =
      isLoaded && reveal && reveal !== revealed.current && frame.current?.contentDocument?.querySelector(reveal);
    if (!part) return;
    revealed.current = reveal;
    scrollTo(part);
  });
  return (
    <iframe ref={frame} title={title} sandbox="allow-same-origin" srcDoc={firstHtml} onLoad={() => setLoaded(true)} />
  );
}
