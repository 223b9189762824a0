import { correlation, mirrorSpectrum, spectraOver } from "./spectrum.ts";

export interface Similarity {
  /** Up to 1. */
  score: number;
  /** One is the negative of the other. */
  inverted: boolean;
  mirrored: boolean;
}

/** Different exposures from one standpoint score up to about 0.8. */
const MIN_SCORE = 0.85;
const BANDS = 4;
const BAND_BITS = 20;

/**
 * A stored picture is indexed by its central 80%. A new scan may be cropped differently, so it is compared at several
 * scales and offsets.
 */
const CENTRE_SHARE = 0.8;
const centreSpectra = spectraOver([{ centre: 0.5, length: CENTRE_SHARE }]);
const nearCentreSpectra = spectraOver([
  ...[0.84, 0.92, 1, 1.09, 1.19].map((scale) => ({ centre: 0.5, length: CENTRE_SHARE * scale })),
  ...[0.88, 0.95, 1.05, 1.14].flatMap((scale) =>
    [-0.027, 0.027].map((shift) => ({ centre: 0.5 + shift * scale, length: CENTRE_SHARE * scale })),
  ),
]);

/**
 * Locality-sensitive hashes: the signs of the coarsest frequencies, split into bands. Each sign is taken relative to
 * the first of its band, so a negative gets the same keys as its print.
 */
const keysOf = (spectrum: Float64Array): number[] =>
  Array.from({ length: BANDS }, (_, band) => {
    const positive = (bit: number) => (spectrum[bit * BANDS + band] ?? 0) > 0;
    let key = band;
    for (let bit = 1; bit <= BAND_BITS; bit++) key = key * 2 + Number(positive(bit) === positive(0));
    return key;
  });

/** The keys to index a picture under. Each is below 2^31, to fit an SQL integer. */
export const similarityKeys = (fingerprint: Buffer): number[] =>
  fingerprint.length === 0 ? [] : centreSpectra(fingerprint).flatMap(keysOf);

export interface SimilarityQuery {
  /** Pictures indexed under any of these keys are the candidates. */
  keys: number[];
  /** How a candidate resembles the picture, if it seems to be the same one. */
  compare(candidate: Buffer): Similarity | undefined;
}

/** Prepares the search for other scans of a picture. */
export function createSimilarityQuery(fingerprint: Buffer): SimilarityQuery {
  const variants = (fingerprint.length === 0 ? [] : nearCentreSpectra(fingerprint)).flatMap((spectrum) => [
    { spectrum, mirrored: false },
    { spectrum: mirrorSpectrum(spectrum), mirrored: true },
  ]);
  return {
    keys: [...new Set(variants.flatMap(({ spectrum }) => keysOf(spectrum)))],
    compare(candidate) {
      let best: Similarity | undefined;
      for (const candidateSpectrum of centreSpectra(candidate)) {
        for (const variant of variants) {
          const signed = correlation(variant.spectrum, candidateSpectrum);
          const score = Math.abs(signed);
          if (score > (best?.score ?? MIN_SCORE)) best = { score, inverted: signed < 0, mirrored: variant.mirrored };
        }
      }
      return best;
    },
  };
}
