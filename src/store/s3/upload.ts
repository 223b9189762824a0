import { hash } from "node:crypto";
import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { CompletedPart, S3 } from "@aws-sdk/client-s3";

export const PART_BYTES = 16 * 2 ** 20;
const MAX_PARTS = 10_000;
const PART_CONCURRENCY = 3;

/** In memory, so that the SDK can send it again. The store refuses bytes that do not match their checksum. */
const bodyWithChecksum = (bytes: Buffer) => ({ Body: bytes, ContentMD5: hash("md5", bytes, "base64") });

/** The object appears whole or not at all. */
export async function uploadToS3(s3: S3, object: { Bucket: string; Key: string }, path: string): Promise<void> {
  const { size } = await stat(path);
  if (size <= PART_BYTES) {
    await s3.putObject({ ...object, ...bodyWithChecksum(await readFile(path)) });
    return;
  }
  const length = Math.max(PART_BYTES, Math.ceil(size / MAX_PARTS));
  const multipart = { ...object, UploadId: (await s3.createMultipartUpload(object)).UploadId };
  const parts: CompletedPart[] = [];
  let next = 0;
  async function worker() {
    for (let at = next++; at * length < size; at = next++) {
      const bytes = await buffer(createReadStream(path, { start: at * length, end: (at + 1) * length - 1 }));
      const { ETag } = await s3.uploadPart({ ...multipart, PartNumber: at + 1, ...bodyWithChecksum(bytes) });
      parts[at] = { PartNumber: at + 1, ETag };
    }
  }
  const workers = Array.from({ length: PART_CONCURRENCY }, worker);
  try {
    await Promise.all(workers);
    await s3.completeMultipartUpload({ ...multipart, MultipartUpload: { Parts: parts } });
  } catch (error) {
    next = MAX_PARTS;
    await Promise.allSettled(workers);
    await s3.abortMultipartUpload(multipart).catch(() => undefined);
    throw error;
  }
}
