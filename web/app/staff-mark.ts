// The public site's script offers "Edit" only in a browser that has this mark: see src/site/scripts/edit-link.js.
const KEY = "fototeca-signed-in";

export function markSignedIn(isSignedIn: boolean): void {
  try {
    if (isSignedIn) localStorage.setItem(KEY, "yes");
    else localStorage.removeItem(KEY);
  } catch {
    // Without storage, public pages just have no "Edit".
  }
}
