import { expect, test } from "vitest";
import { openCatalogue } from "../../src/index.ts";
import { commandLine } from "../support/cli.ts";
import { filesHolding } from "../support/markers.ts";
import { file } from "../support/scratch.ts";

test("the command erases only with the code that it printed, and the library does the same", async () => {
  const { folder, run } = commandLine();
  const library = await openCatalogue(folder);
  await library.undo((await library.import([file("one.csv", "code,title\nA,azqxmark\n")])).batch);
  const preview = await run(["erase", "--undone-imports"]);
  expect(preview.stdout).toMatch(/would erase for good.*1 item.*would stay.*Nothing is erased yet/s);
  expect(filesHolding(folder, "zqxmark")).not.toEqual([]);
  const code = preview.stdout.trim().split(" ").at(-1);
  expect((await run(["erase", "--undone-imports", "--reason", "Wrong file", "--confirm", code])).status).toBe(0);
  expect(filesHolding(folder, "zqxmark")).toEqual([]);

  const { record } = await library.create({ kind: "actor", document: { name: "Kim Roe" } });
  await library.remove([record.id]);
  const { confirm } = await library.previewErasure([record.id]);
  await expect(library.erase([record.id], { reason: "Case 7", confirm: code })).rejects.toThrow();
  await library.erase([record.id], { reason: "Case 7", confirm, author: "keeper" });
  await library.close();
  expect((await run(["erasures"])).stdout).toMatch(new RegExp(`keeper +${record.id} +1 record +Case 7\\n.*Wrong file`));
});
