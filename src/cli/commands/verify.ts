import type { Command } from "commander";

export const verifyCommand = (program: Command) => program;
