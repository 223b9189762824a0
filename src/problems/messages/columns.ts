import type { Messages } from "../message.ts";

/** Why a column is taken for what it is. */
export const columnsMessages = {
  "column-by-header": "its header says so",
  "column-not-understood": "neither its header nor its values say what it holds",
} satisfies Messages;
