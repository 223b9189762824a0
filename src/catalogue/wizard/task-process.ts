// The program that the server starts for one task. It takes an order, and answers with news.
import { Refusal } from "../../model/refusal.ts";
import { openCatalogue } from "../catalogue.ts";
import { logFault } from "../log.ts";
import { type News, type Order, perform } from "./perform.ts";
import { BROKE_OFF } from "./runs.ts";
import { reworded } from "./wording.ts";

const tell = (news: News) => void process.send?.(news);

async function carryOut(order: Order): Promise<News> {
  try {
    const catalogue = await openCatalogue(order.address);
    return { outcome: await perform(catalogue, order, tell).finally(() => catalogue.close()) };
  } catch (error) {
    if (error instanceof Refusal) return { failure: reworded(error.message, order.root) };
    logFault(error);
    return { failure: BROKE_OFF };
  }
}

// Without the server nobody would hear of the end. Each step is a transaction, so stopping loses none by half.
process.once("disconnect", () => process.exit());
process.once("message", async (order: Order) => process.send?.(await carryOut(order), () => process.disconnect()));
