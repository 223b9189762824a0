import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { checksumOf } from "../../src/store/files.ts";
import { LocalFileStore } from "../../src/store/local-file-store.ts";
import { scratch } from "../support/scratch.ts";

test("a missing file's error waits for its reader, however late that comes", async () => {
  const stream = new LocalFileStore(join(scratch(), "files")).open("originals/lost");
  await setTimeout(50);
  expect(stream.errored).toBeNull();
  await expect(checksumOf(stream)).rejects.toMatchObject({ code: "ENOENT" });
});
