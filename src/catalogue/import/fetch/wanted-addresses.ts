import { hash } from "node:crypto";
import type { Change } from "../../../model/records/record.ts";
import { ADDRESS_MARKER } from "../origin.ts";

export const addressDigest = (address: string) => hash("sha1", address, "base64");

interface WantedAddresses {
  missing: string[];
  downloaded: Change[];
}

/** An item's addresses, less those that it has the pictures of. If it has a scan from a file, that is the better one. */
export function wantedAddresses(addresses: readonly string[], scans: readonly Change[]): WantedAddresses {
  const byDigest = new Map(scans.map((scan) => [scan.origin?.digests[ADDRESS_MARKER], scan]));
  const hasScanFromFile = scans.some(({ removed, origin }) => !removed && !origin?.digests[ADDRESS_MARKER]);
  const distinct = [...new Set(addresses)];
  return {
    missing: hasScanFromFile ? [] : distinct.filter((address) => !byDigest.has(addressDigest(address))),
    downloaded: distinct.flatMap((address) => byDigest.get(addressDigest(address)) ?? []),
  };
}
