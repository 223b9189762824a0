// Stands in for the server on a site of plain files. It runs before the page is shown, so it is not a module.
{
  const root = new URL("../../", document.currentScript.src);
  const folder = new URL("./", location.href);
  const recordId = /\/records\/(\w+)\/$/.exec(folder.pathname)?.[1];
  const MAX_ACKNOWLEDGEMENTS = 40;

  const acknowledgedIds = () => /(?:^|; )acknowledged=([^;]+)/.exec(document.cookie)?.[1].split(".") ?? [];

  /** The cookie ends with the browser's session. */
  function acknowledge(isGiven) {
    const others = acknowledgedIds().filter((id) => id !== recordId);
    const ids = (isGiven ? [...others, recordId] : others).slice(-MAX_ACKNOWLEDGEMENTS);
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS.
    document.cookie = `acknowledged=${ids.join(".")}; path=${root.pathname}; samesite=lax`;
  }

  // The address of the uncovered page may have been sent to someone who has acknowledged nothing.
  const isUncovered = location.pathname.slice(folder.pathname.length).startsWith("acknowledged-");
  if (isUncovered && navigator.cookieEnabled && !acknowledgedIds().includes(recordId)) {
    document.documentElement.style.display = "none";
    location.replace(folder);
  }
  for (const type of ["click", "auxclick"]) {
    addEventListener(type, ({ target }) => {
      const link = target.closest?.("a[data-acknowledges]");
      if (link) acknowledge(link.dataset.acknowledges === "true");
    });
  }

  // The list's own script leaves the form to the server only when the list is full.
  addEventListener("submit", (event) => {
    if (event.defaultPrevented || event.target.id !== "list-form") return;
    event.preventDefault();
    location.assign(`${event.target.action}?full=1`);
  });

  /** A site that was exported without its address cites the one that it has now. */
  function completeCitation() {
    const citation = document.querySelector(".citation");
    if (citation && !/https?:\/\/\S+$/.test(citation.textContent)) citation.append(folder.href);
  }

  /** On the "not found" page: an ARK leads to its record, and a code that has no page of its own to a search. */
  function followOtherAddress() {
    if (!document.querySelector(".problem") || !location.pathname.startsWith(root.pathname)) return;
    const path = decodeURIComponent(location.pathname.slice(root.pathname.length));
    const id = /^ark:\/?\w+\/\w*(\w{16})(?:[/.]|$)/.exec(path.replaceAll("-", ""))?.[1];
    const code = /^id\/(.+?)\/?$/.exec(path)?.[1];
    if (id) location.replace(new URL(`records/${id}/`, root));
    else if (code) location.replace(new URL(`search/?${new URLSearchParams({ q: `"${code}"` })}`, root));
  }

  addEventListener("DOMContentLoaded", () => {
    completeCitation();
    followOtherAddress();
  });
}
