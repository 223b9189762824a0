#!/usr/bin/env node
import { CommanderError } from "commander";
import { wrapIfDiskFull } from "../problems/disk-full.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { Unavailable } from "../problems/unavailable.ts";
import { createProgram } from "./program.ts";

function reportError(thrown: unknown): void {
  const error = wrapIfDiskFull(thrown, problem("command-not-finished"));
  const isExpected =
    error instanceof Refusal || error instanceof Unavailable || (error instanceof Error && "syscall" in error);
  console.error(isExpected ? error.message : error);
  process.exitCode = 1;
}

// `fototeca search … | head` closes the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") reportError(error);
  process.exit(process.exitCode);
});

// With `2>&1 | head`, writing progress fails once the pipe closes. Unhandled, that would end an import half way.
process.stderr.on("error", () => undefined);

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else reportError(error);
}
