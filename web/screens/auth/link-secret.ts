import { useSyncExternalStore } from "react";

/** Pasting the mailed link into this same tab changes only the hash, which loads nothing. */
function subscribeToHash(listener: () => void) {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

/** What follows the # of a mailed link. */
export const useLinkSecret = () => useSyncExternalStore(subscribeToHash, () => location.hash.slice(1));
