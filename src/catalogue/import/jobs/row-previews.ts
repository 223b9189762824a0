// The server's side of the wizard's live preview. Starting a process takes longer than previewing a row, so each import
// keeps its process for a while.

import type { ChildProcess } from "node:child_process";
import { hash } from "node:crypto";
import type { ImportChoices } from "../../../api/imports.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { taskFiles } from "../../../store/tasks.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import type { Catalogue } from "../../catalogue.ts";
import { limitConcurrency } from "../../concurrency.ts";
import { logError } from "../../log.ts";
import { forkProgram } from "./child-process.ts";
import type { RowPreviewReply, RowPreviewRequest, RowPreviewSetup } from "./row-preview-process.ts";
import { requireImportSession } from "./sessions.ts";
import { uploadRoot } from "./upload-contents.ts";

const MAX_PROCESSES = 3;
const IDLE_MS = 180_000;

const stopped = () => ({ refusal: problem("import-row-preview-stopped") });

class PreviewProcess {
  /** Settles once the process and its work folder are gone. */
  readonly ended: Promise<void>;
  hasEnded = false;
  private readonly child: ChildProcess = forkProgram("row-preview-process");
  private readonly inTurn = limitConcurrency(1);
  /** It also ends a request that takes too long. */
  private readonly idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
  private onReply: (reply: RowPreviewReply) => void = () => undefined;

  constructor(
    { store }: Catalogue,
    setup: Omit<RowPreviewSetup, "root">,
    /** Changes when the uploads do. */
    readonly version: string,
  ) {
    const exited = new Promise<void>((resolve) => this.child.once("exit", resolve).on("error", () => resolve()));
    this.child.on("message", (reply: RowPreviewReply) => this.onReply(reply));
    this.ended = store.files.workFolders
      .use((folder) => {
        this.child.send({ ...setup, root: uploadRoot(folder) });
        return exited;
      })
      .catch(logError)
      .then(() => this.stop());
    // Requests wait until the process has answered its setup.
    void this.inTurn(() => this.nextReply());
  }

  ask(request: RowPreviewRequest): Promise<RowPreviewReply> {
    return this.inTurn(() => {
      if (!this.hasEnded) this.idleTimer.refresh();
      this.child.send(request);
      return this.nextReply();
    });
  }

  stop(): void {
    this.hasEnded = true;
    clearTimeout(this.idleTimer);
    this.child.kill();
    this.onReply(stopped());
  }

  private nextReply(): Promise<RowPreviewReply> {
    return new Promise((resolve) => {
      this.onReply = resolve;
      if (this.hasEnded) resolve(stopped());
    });
  }
}

export class RowPreviews {
  /** By the id of the import session, the one that was used last at the end. */
  private readonly processes = new Map<string, PreviewProcess>();

  async preview(staff: StaffContext, id: string, choices: ImportChoices, position: number) {
    const reply = await this.ask(staff, id, { choices, position });
    if ("preview" in reply) return reply.preview;
    throw new Error("The preview process gave no preview.");
  }

  async thumbnail(staff: StaffContext, id: string, scan: string): Promise<Buffer> {
    const reply = await this.ask(staff, id, { scan });
    if ("thumbnail" in reply) return Buffer.from(reply.thumbnail, "base64");
    throw new Error("The preview process gave no thumbnail.");
  }

  async stop(): Promise<void> {
    const running = [...this.processes.values()];
    this.processes.clear();
    for (const each of running) each.stop();
    await Promise.all(running.map(({ ended }) => ended));
  }

  private async ask(staff: StaffContext, id: string, request: RowPreviewRequest): Promise<RowPreviewReply> {
    await requireImportSession(staff, id);
    const reply = await (await this.processFor(staff, id)).ask(request);
    if ("refusal" in reply) throw new Refusal(reply.refusal);
    return reply;
  }

  private async processFor({ catalogue, user }: StaffContext, id: string): Promise<PreviewProcess> {
    const uploads = await taskFiles(catalogue.store.db, id);
    const version = hash("sha1", uploads.map(({ key }) => key).join());
    let found = this.processes.get(id);
    this.processes.delete(id);
    if (!found || found.hasEnded || found.version !== version) {
      found?.stop();
      found = new PreviewProcess(
        catalogue,
        { address: catalogue.address, institute: user.institute, uploads },
        version,
      );
    }
    this.processes.set(id, found);
    for (const [oldId, old] of [...this.processes].slice(0, -MAX_PROCESSES)) {
      this.processes.delete(oldId);
      old.stop();
    }
    return found;
  }
}
