import "./record.css";
import { type ReactNode, useEffect, useRef } from "react";

/** An on-screen keyboard takes at least this much of the window; a browser's own bars take less. */
const KEYBOARD_HEIGHT = 150;

/**
 * An on-screen keyboard covers the window without resizing it, and the browser would scroll the picture away. So while
 * one is up, the screen is laid out in just the part that can be seen.
 */
function fitAboveKeyboard(screen: HTMLElement, viewport: VisualViewport): void {
  const hasKeyboard = viewport.scale <= 1.01 && innerHeight - viewport.height > KEYBOARD_HEIGHT;
  const hadKeyboard = screen.hasAttribute("data-keyboard");
  screen.toggleAttribute("data-keyboard", hasKeyboard);
  screen.style.setProperty("--visible-top", `${viewport.offsetTop}px`);
  screen.style.setProperty("--visible-height", `${viewport.height}px`);
  if (hasKeyboard && !hadKeyboard) document.activeElement?.scrollIntoView({ block: "nearest" });
}

/** The frame of a record's screen: the breadcrumbs, an item's picture, and the form. */
export function RecordLayout(props: { breadcrumbs: ReactNode; picture?: ReactNode; children: ReactNode }) {
  const screen = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const fit = () => screen.current && visualViewport && fitAboveKeyboard(screen.current, visualViewport);
    for (const event of ["resize", "scroll"])
      visualViewport?.addEventListener(event, fit, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <div ref={screen} className={`record-screen${props.picture ? " with-picture" : ""}`}>
      {props.breadcrumbs}
      {props.picture && <div className="record-picture">{props.picture}</div>}
      {props.children}
    </div>
  );
}
