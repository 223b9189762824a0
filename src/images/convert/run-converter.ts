// Converters run in a child process: WebAssembly would block the event loop, and never gives its memory back.
import { fork } from "node:child_process";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import pLimit from "p-limit";
import { Refusal } from "../../problems/refusal.ts";
import { toDecodeError } from "../header.ts";
import type { Conversion } from "./conversion.ts";
import type { ConversionReply, ConversionRequest } from "./converter-process.ts";

const TIME_LIMIT_MS = 600_000;
const extension = extname(fileURLToPath(import.meta.url));
const program = fileURLToPath(new URL(`./converter-process${extension}`, import.meta.url));
/** When run from the sources, the child needs the TypeScript loader too. */
const execArgv = extension === ".ts" ? ["--import", "tsx"] : [];

/** One at a time, since each may take most of the memory that is allowed. */
const limitConversions = pLimit(1);

const ask = (request: ConversionRequest) =>
  new Promise<ConversionReply>((resolve, reject) => {
    const child = fork(program, { execArgv, stdio: ["ignore", "ignore", "ignore", "ipc"] });
    const timer = setTimeout(() => child.kill("SIGKILL"), TIME_LIMIT_MS).unref();
    let reply: ConversionReply = { error: "The converter ended without a reply." };
    child.once("message", (message: ConversionReply) => {
      reply = message;
    });
    child.once("error", reject);
    child.once("close", () => {
      clearTimeout(timer);
      resolve(reply);
    });
    child.send(request);
  });

/** A file that cannot be converted is a Refusal. */
export async function runConverter(request: ConversionRequest): Promise<Conversion> {
  const reply = await limitConversions(() => ask(request));
  if ("conversion" in reply) return reply.conversion;
  throw "refusal" in reply ? new Refusal(reply.refusal) : toDecodeError(new Error(reply.error));
}
