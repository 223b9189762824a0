import type { Sharp } from "sharp";

const WINDOW = 8;
/** Not a multiple of JPEG's blocks, so that windows lie across their edges too. */
const STEP = 5;
const [C1, C2] = [(0.01 * 255) ** 2, (0.03 * 255) ** 2];

const greyOf = (image: Sharp) => image.toColourspace("b-w").raw().toBuffer({ resolveWithObject: true });

function windowSimilarity(one: Buffer, other: Buffer, start: number, width: number): number {
  let [sumA, sumB, squares, products] = [0, 0, 0, 0];
  for (let pixel = 0; pixel < WINDOW ** 2; pixel++) {
    const at = start + Math.floor(pixel / WINDOW) * width + (pixel % WINDOW);
    const a = one[at] ?? 0;
    const b = other[at] ?? 0;
    sumA += a;
    sumB += b;
    squares += a * a + b * b;
    products += a * b;
  }
  const [meanA, meanB] = [sumA / WINDOW ** 2, sumB / WINDOW ** 2];
  const variances = squares / WINDOW ** 2 - meanA ** 2 - meanB ** 2;
  const covariance = products / WINDOW ** 2 - meanA * meanB;
  return ((2 * meanA * meanB + C1) * (2 * covariance + C2)) / ((meanA ** 2 + meanB ** 2 + C1) * (variances + C2));
}

/** The mean structural similarity (Wang and others, 2004) of two pictures of one size, in grey. 1 is no difference. */
export async function ssim(one: Sharp, other: Sharp): Promise<number> {
  const [{ data, info }, { data: otherData }] = await Promise.all([greyOf(one), greyOf(other)]);
  let [sum, count] = [0, 0];
  for (let top = 0; top + WINDOW <= info.height; top += STEP) {
    for (let left = 0; left + WINDOW <= info.width; left += STEP) {
      sum += windowSimilarity(data, otherData, top * info.width + left, info.width);
      count++;
    }
  }
  return sum / count;
}
