#!/usr/bin/env node
import { CommanderError } from "commander";
import { orDiskFull } from "../model/disk-full.ts";
import { Refusal } from "../model/refusal.ts";
import { Unavailable } from "../model/unavailable.ts";
import { program } from "./program.ts";

function report(thrown: unknown): void {
  const error = orDiskFull(thrown, "The command did not finish.");
  const isExpected =
    error instanceof Refusal || error instanceof Unavailable || (error instanceof Error && "syscall" in error);
  console.error(isExpected ? error.message : error);
  process.exitCode = 1;
}

// `fototeca search … | head` closes the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") report(error);
  process.exit(process.exitCode);
});

// With `2>&1 | head` the progress has nowhere to go. Unheard, that error would end an import half way.
process.stderr.on("error", () => undefined);

try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else report(error);
}
