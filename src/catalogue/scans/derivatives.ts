import { hash } from "node:crypto";
import { join } from "node:path";
import { deriveAll } from "../../images/derive.ts";
import { probe, storageKeys } from "../../images/similarity/likeness.ts";
import { checksumOf, derivedKey } from "../../store/files.ts";
import { filedUnder, fingerprintsOf, putScan, scanOf } from "../../store/fingerprints.ts";
import type { Store } from "../../store/store.ts";
import { bit, type Db, type Tables } from "../../store/tables.ts";
import { allEnded } from "../turns.ts";

export const TILES = "tiles";
export const derivativeNames = [TILES, "preview.jpg", "thumbnail.jpg"];

/** A thousand scans of one colour chart must not make half a million pairs. */
const MOST_LIKENESSES = 20;

async function fileWithLikenesses(store: Store, scan: Tables["scans"]): Promise<void> {
  const { keys, compare } = probe(scan.fingerprint);
  const compared = new Set([scan.sha256]);
  const alike: Tables["likenesses"][] = [];
  const compareWithNew = async (db: Db) => {
    const candidates = (await filedUnder(db, keys)).filter((sha256) => !compared.has(sha256));
    for (const { sha256: other, fingerprint } of await fingerprintsOf(db, candidates)) {
      compared.add(other);
      const found = compare(fingerprint);
      if (!found) continue;
      const { score, inverted, mirrored } = found;
      alike.push({ one: scan.sha256, other, score, inverted: bit(inverted), mirrored: bit(mirrored) });
    }
  };
  // The bulk is compared before the write lock is taken, and under it only what was filed meanwhile.
  await compareWithNew(store.db);
  await store.write(async (db) => {
    await compareWithNew(db);
    const best = alike.sort((a, b) => b.score - a.score).slice(0, MOST_LIKENESSES);
    await putScan(db, scan, storageKeys(scan.fingerprint), best);
  });
}

/**
 * Makes and stores tiles, display sizes and fingerprint from one decode, and gives the average colour. Nothing is
 * stored unless `checked`, which may run meanwhile, finds that the file is the one with this checksum.
 */
export function derive(store: Store, path: string, sha256: string, checked?: Promise<void>): Promise<string> {
  return store.files.work.use(async (folder) => {
    const tiles = join(folder, TILES);
    const [{ colour, fingerprint, images }] = await allEnded([deriveAll(path, tiles), checked]);
    const checksums: Record<string, string> = { [TILES]: await checksumOf(tiles) };
    await allEnded([
      store.files.adopt(derivedKey(sha256, TILES), tiles),
      ...Object.entries(images).map(([size, content]) => {
        checksums[`${size}.jpg`] = hash("sha256", content);
        return store.files.keep(derivedKey(sha256, `${size}.jpg`), content);
      }),
    ]);
    await fileWithLikenesses(store, { sha256, colour, fingerprint, checksums: JSON.stringify(checksums) });
    return colour;
  });
}

/** The average colour of an original whose derivatives are all there. */
export async function derivedAlready({ db, files }: Store, sha256: string): Promise<string | undefined> {
  const scan = await scanOf(db, sha256);
  const found = scan && (await Promise.all(derivativeNames.map((name) => files.stat(derivedKey(sha256, name)))));
  return found?.every(Boolean) ? scan?.colour : undefined;
}
