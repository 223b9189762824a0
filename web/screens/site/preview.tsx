import { useEffect, useRef, useState } from "react";

/** Shows a page of the public site. Later versions replace its content in place, so it keeps its scroll position. */
export function PagePreview({ html }: { html: string }) {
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
  return (
    <iframe
      ref={frame}
      title="Preview of the home page"
      sandbox="allow-same-origin"
      srcDoc={firstHtml}
      onLoad={() => setLoaded(true)}
    />
  );
}
