// The program that the server starts for one task. It takes an order, and answers with news.
import { Refusal } from "../../model/refusal.ts";
import { openCatalogue } from "../catalogue.ts";
import { type News, type Order, perform } from "./perform.ts";
import { reworded } from "./wording.ts";

const tell = (news: News) => void process.send?.(news);

async function carryOut(order: Order): Promise<News> {
  const catalogue = await openCatalogue(order.folder);
  try {
    return { outcome: await perform(catalogue, order, tell) };
  } catch (error) {
    if (error instanceof Refusal) return { failure: reworded(error.message, order.root) };
    throw error;
  } finally {
    await catalogue.close();
  }
}

// Without the server nobody would hear of the end. Each step is a transaction, so stopping loses none by half.
process.once("disconnect", () => process.exit());
process.once("message", async (order: Order) => process.send?.(await carryOut(order), () => process.disconnect()));
