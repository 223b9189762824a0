// Vitest runs this anew before each test file.
import "./built-children.ts";
import { afterAll, vi } from "vitest";
import { isShared } from "./places.ts";
import { scratch } from "./scratch.ts";
import { tidyUp } from "./tidy.ts";

if (isShared) process.env.FOTOTECA_WORK = scratch();

afterAll(async () => {
  vi.unstubAllEnvs();
  await tidyUp();
});
