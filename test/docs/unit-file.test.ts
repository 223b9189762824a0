import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { describeNeeding } from "../support/needs.ts";
import { file } from "../support/scratch.ts";
import { blocksOf } from "./pages.ts";

/** systemd-analyze wants the program to exist, and Node may be installed elsewhere. */
const unit = blocksOf("docs/server/operations.md", "ini")
  .find((block) => block.includes("[Service]"))
  .replace("/usr/bin/node", process.execPath);

function analyze(text, ...args) {
  const { status, stderr } = spawnSync("systemd-analyze", [...args, file("fototeca.service", text)], {
    encoding: "utf8",
  });
  return { status, complaints: stderr.split("\n").filter((line) => line.includes("fototeca.service")) };
}

describeNeeding(["systemd-analyze"], "the unit file in docs/server/operations.md", () => {
  test("has no setting that systemd would refuse or ignore", () => {
    expect(analyze(unit, "verify")).toEqual({ status: 0, complaints: [] });
    expect(analyze(unit.replace("ProtectHome", "ProtectHouse"), "verify").complaints).toHaveLength(1);
  });

  test("has an exposure of at most 2 out of 10", () => {
    const security = ["security", "--offline=true", "--threshold=20"];
    expect(analyze(unit, ...security).status).toBe(0);
    expect(analyze(unit.replace(/^(Protect|Restrict).*/gm, ""), ...security).status).not.toBe(0);
  });
});
