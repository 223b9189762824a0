import { hash } from "node:crypto";
import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { CompletedPart, S3 } from "@aws-sdk/client-s3";

export const PART_BYTES = 16 * 2 ** 20;
const MOST_PARTS = 10_000;
const PARTS_AT_ONCE = 3;

/** In memory, so that the SDK can send it again. The store refuses bytes that do not match their checksum. */
const checked = (bytes: Buffer) => ({ Body: bytes, ContentMD5: hash("md5", bytes, "base64") });

/** The object appears whole or not at all. */
export async function upload(s3: S3, object: { Bucket: string; Key: string }, path: string): Promise<void> {
  const { size } = await stat(path);
  if (size <= PART_BYTES) {
    await s3.putObject({ ...object, ...checked(await readFile(path)) });
    return;
  }
  const length = Math.max(PART_BYTES, Math.ceil(size / MOST_PARTS));
  const begun = { ...object, UploadId: (await s3.createMultipartUpload(object)).UploadId };
  const parts: CompletedPart[] = [];
  let next = 0;
  async function lane() {
    for (let at = next++; at * length < size; at = next++) {
      const bytes = await buffer(createReadStream(path, { start: at * length, end: (at + 1) * length - 1 }));
      const { ETag } = await s3.uploadPart({ ...begun, PartNumber: at + 1, ...checked(bytes) });
      parts[at] = { PartNumber: at + 1, ETag };
    }
  }
  const lanes = Array.from({ length: PARTS_AT_ONCE }, lane);
  try {
    await Promise.all(lanes);
    await s3.completeMultipartUpload({ ...begun, MultipartUpload: { Parts: parts } });
  } catch (error) {
    next = MOST_PARTS;
    await Promise.allSettled(lanes);
    await s3.abortMultipartUpload(begun).catch(() => undefined);
    throw error;
  }
}
