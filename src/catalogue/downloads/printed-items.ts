// What contact sheets and sleeve labels say of each item.
import { MAX_PRINTED_ITEMS, type PrintedItem } from "../../api/downloads.ts";
import type { RecordSelection } from "../../api/schemas.ts";
import { actorNames } from "../../formats/common/credit.ts";
import type { View } from "../../model/gate/view.ts";
import { isPrivateActor } from "../../model/gate/withholding.ts";
import { choiceText } from "../../model/lists/value-list.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { viewsWithIds } from "../export/selection.ts";
import { staffReader } from "../records/read/reader.ts";
import { selectedIdsWithContents } from "./selected-ids.ts";

function sleevesOf(item: View<"item">): PrintedItem["sleeves"] {
  const photographs = item.physicalImages.filter((image) => image.kind === "photograph");
  if (photographs.length === 0)
    return [{ id: item.id, code: item.code, process: null, location: item.inherited.permanentLocation ?? null }];
  return photographs.map(({ id, code, document, inherited }) => ({
    id,
    code: code ?? item.code,
    process: document.process ? choiceText(document.process) : null,
    location: document.permanentLocation ?? inherited.permanentLocation ?? null,
  }));
}

function toPrintedItem(item: View<"item">): PrintedItem {
  const { id, code, title, date, picture, linked } = item;
  const namedCreators = item.creators.filter(({ actor = "" }) => {
    const record = linked[actor];
    return record && !isPrivateActor(record);
  });
  const creators = actorNames(item, namedCreators);
  return { id, code, title, date: date?.text ?? null, creators, picture, sleeves: sleevesOf(item) };
}

export async function listPrintedItems(staff: StaffContext, selection: RecordSelection): Promise<PrintedItem[]> {
  const ids = await selectedIdsWithContents(staff, selection);
  const items: PrintedItem[] = [];
  for await (const view of viewsWithIds(staffReader(staff.catalogue), ids)) {
    if (view.kind === "item") items.push(toPrintedItem(view));
    if (items.length > MAX_PRINTED_ITEMS) throw new Refusal(problem("print-too-many", { limit: MAX_PRINTED_ITEMS }));
  }
  return items;
}
