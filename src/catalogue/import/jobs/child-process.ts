// Uploaded files are read in child processes, so that the server goes on answering and a bad file cannot bring it down.
import { fork } from "node:child_process";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { logError } from "../../log.ts";

const extension = extname(fileURLToPath(import.meta.url));
/** From the sources, as in tests, the child needs the loader too. */
const execArgv = extension === ".ts" ? ["--import", "tsx"] : [];

/** Starts a program of this folder, sends it one request, and waits for its end. The signal kills it. */
export function runChild<Message>(
  name: "task-process" | "survey-process",
  request: object,
  onMessage: (message: Message) => void,
  signal: AbortSignal,
): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const program = fileURLToPath(new URL(`./${name}${extension}`, import.meta.url));
    const child = fork(program, { execArgv, signal, stdio: ["ignore", "ignore", "inherit", "ipc"] });
    child.on("message", onMessage);
    child.on("error", (error) => {
      if (!signal.aborted) logError(error);
      if (child.pid === undefined) resolve();
    });
    // The last message may still be in the channel when the process ends.
    child.on("exit", () => (child.connected ? child.once("disconnect", resolve) : resolve()));
    child.send(request);
  });
}
