// Downloads the pictures that rows give as addresses.

import { randomUUID } from "node:crypto";
import { mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { limitConcurrency } from "../../concurrency.ts";
import { detectFileKind } from "../read/scan-source.ts";
import { Downloader, type FetchSettings, parseAddress } from "./downloader.ts";
import { removeOldDownloads } from "./partial-download.ts";
import { pictureNameOf } from "./picture-name.ts";

export class PictureFetcher {
  private readonly downloader: Downloader;
  private readonly turnsByAddress = new Map<string, ReturnType<typeof limitConcurrency>>();
  private folderReady: Promise<void> | undefined;

  constructor(
    private readonly folder: string,
    settings: FetchSettings,
  ) {
    this.downloader = new Downloader(settings, "image/*, application/pdf;q=0.8, */*;q=0.1");
  }

  /** Runs `work` on the downloaded file, which is removed afterwards. Refuses with the cause if there is no picture. */
  async use<Result>(address: string, work: (file: { path: string; name: string }) => Promise<Result>): Promise<Result> {
    const url = parseAddress(address);
    this.folderReady ??= mkdir(this.folder, { recursive: true }).then(() => removeOldDownloads(this.folder));
    await this.folderReady;
    const path = join(this.folder, randomUUID());
    // Two rows with one address would otherwise write to one file.
    const inTurn = this.turnsByAddress.get(url.href) ?? limitConcurrency(1);
    this.turnsByAddress.set(url.href, inTurn);
    try {
      await inTurn(() => this.downloader.download(url, path));
      if ((await detectFileKind(path)) === "other") throw new Refusal(problem("picture-address-not-a-picture"));
      return await work({ path, name: pictureNameOf(url) });
    } finally {
      if (inTurn.activeCount + inTurn.pendingCount === 0) this.turnsByAddress.delete(url.href);
      await rm(path, { force: true });
    }
  }
}
