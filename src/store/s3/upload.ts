import { hash } from "node:crypto";
import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { CompletedPart, S3 } from "@aws-sdk/client-s3";
import pLimit from "p-limit";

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
  const partLength = Math.max(PART_BYTES, Math.ceil(size / MAX_PARTS));
  const multipart = { ...object, UploadId: (await s3.createMultipartUpload(object)).UploadId };
  async function uploadPart(index: number): Promise<CompletedPart> {
    const start = index * partLength;
    const bytes = await buffer(createReadStream(path, { start, end: start + partLength - 1 }));
    const { ETag } = await s3.uploadPart({ ...multipart, PartNumber: index + 1, ...bodyWithChecksum(bytes) });
    return { PartNumber: index + 1, ETag };
  }
  const limit = pLimit({ concurrency: PART_CONCURRENCY, rejectOnClear: true });
  const uploads = Array.from({ length: Math.ceil(size / partLength) }, (_, index) => limit(uploadPart, index));
  try {
    const parts = await Promise.all(uploads);
    await s3.completeMultipartUpload({ ...multipart, MultipartUpload: { Parts: parts } });
  } catch (error) {
    // A part that arrives after the abort would stay in the bucket, so wait for those that have started.
    limit.clearQueue();
    await Promise.allSettled(uploads);
    await s3.abortMultipartUpload(multipart).catch(() => undefined);
    throw error;
  }
}
