// Files in an S3-compatible store. Nothing is given an ACL or a signed address: every byte goes out through a server.

import { rm } from "node:fs/promises";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { type GetObjectCommandOutput, paginateListObjectsV2, S3, type S3ClientConfig } from "@aws-sdk/client-s3";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { FileStore, ignoreNotFound, writeChecksummed } from "../files.ts";
import { statusOf, unavailable } from "./errors.ts";
import { uploadToS3 } from "./upload.ts";

const MAX_ATTEMPTS = 5;

function usesPathStyle(endpoint: string | undefined): boolean {
  const style = process.env.FOTOTECA_S3_ADDRESSING;
  // Outside AWS a bucket seldom has a host name of its own.
  if (!style) return endpoint !== undefined;
  if (style === "path" || style === "virtual") return style === "path";
  throw new Refusal(problem("invalid-s3-addressing", { style }));
}

export function clientConfig(): S3ClientConfig {
  // The warning is about later versions of the SDK than the one in use, and would break into the log.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  const endpoint = process.env.AWS_ENDPOINT_URL_S3 || process.env.AWS_ENDPOINT_URL || undefined;
  return {
    endpoint,
    forcePathStyle: usesPathStyle(endpoint),
    maxAttempts: MAX_ATTEMPTS,
    // Many stores do not know the newer checksums. All know Content-MD5, which `uploadToS3` sends.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    requestHandler: { connectionTimeout: 10_000, socketTimeout: 120_000 },
  };
}

export class S3FileStore extends FileStore {
  override readonly isRemote = true;
  private readonly s3 = new S3(clientConfig());
  private readonly bucket: string;
  private readonly prefix: string;

  /** `location` is s3://BUCKET/PREFIX, and `folder` is a local folder for temporary files. */
  constructor(
    private readonly location: string,
    folder: string,
  ) {
    super(folder);
    const [bucket = "", ...path] = location.slice("s3://".length).split("/");
    this.bucket = bucket;
    this.prefix = path.map((part) => `${part}/`).join("");
  }

  async stat(key: string) {
    const head = await this.translateErrors(key, this.s3.headObject(this.objectParams(key))).catch(ignoreNotFound);
    return head && { bytes: head.ContentLength ?? 0, written: head.LastModified?.getTime() ?? 0 };
  }

  open(key: string): Readable {
    return Readable.from(this.readChunks(key), { objectMode: false });
  }

  async readRange(key: string, offset: number, length: number): Promise<Buffer> {
    return length === 0 ? Buffer.alloc(0) : buffer(this.readChunks(key, offset, offset + length - 1));
  }

  withLocalFile<Result>(key: string, use: (path: string) => Promise<Result>): Promise<Result> {
    return this.workFolders.use(async (folder) => {
      await writeChecksummed(join(folder, "fetched"), this.readChunks(key));
      return use(join(folder, "fetched"));
    });
  }

  async moveIn(key: string, path: string): Promise<void> {
    await uploadToS3(this.s3, this.objectParams(key), path).catch((error) =>
      Promise.reject(unavailable(this.location, error)),
    );
    await rm(path);
  }

  async remove(key: string): Promise<void> {
    await this.translateErrors(key, this.s3.deleteObject(this.objectParams(key)));
  }

  async *keys(prefix: string): AsyncGenerator<string> {
    const pages = paginateListObjectsV2(
      { client: this.s3 },
      { Bucket: this.bucket, Prefix: `${this.prefix}${prefix}/` },
    );
    try {
      for await (const { Contents = [] } of pages)
        for (const { Key = "" } of Contents) yield Key.slice(this.prefix.length);
    } catch (error) {
      throw unavailable(this.location, error);
    }
  }

  override close(): void {
    this.s3.destroy();
  }

  /**
   * The SDK retries a failed request, but not a reply that is cut short. This resumes such a reply where it stopped.
   */
  private async *readChunks(key: string, first = 0, last?: number): AsyncGenerator<Buffer> {
    let at = first;
    let version: string | undefined;
    for (let attempt = 1; ; attempt++) {
      const range = at > 0 || last !== undefined ? `bytes=${at}-${last ?? ""}` : undefined;
      const request: Promise<GetObjectCommandOutput | undefined> = this.s3
        .getObject({ ...this.objectParams(key), Range: range, IfMatch: version })
        // 416: the file ends before the range begins.
        .catch((error) => (statusOf(error) === 416 ? undefined : Promise.reject(error)));
      const reply = await this.translateErrors(key, request);
      if (!(reply?.Body instanceof Readable)) return;
      version = reply.ETag;
      try {
        for await (const chunk of reply.Body) {
          at += chunk.length;
          yield chunk;
        }
        return;
      } catch (error) {
        if (attempt === MAX_ATTEMPTS) throw unavailable(this.location, error);
      }
    }
  }

  private objectParams(key: string) {
    return { Bucket: this.bucket, Key: this.prefix + key };
  }

  /** A missing object fails as a missing file does. */
  private translateErrors<Reply>(key: string, reply: Promise<Reply>): Promise<Reply> {
    return reply.catch((error) => {
      if (statusOf(error) !== 404 || error.name === "NoSuchBucket") throw unavailable(this.location, error, key);
      throw Object.assign(new Error(`${this.location}/${key} is missing.`), { code: "ENOENT", syscall: "open" });
    });
  }
}
