import { completeStarter } from "../../../catalogue/staff/completion.ts";
import { termFor } from "../../../catalogue/staff/terms.ts";
import { termsApi } from "../../../model/api/terms.ts";
import { type Endpoint, implement } from "../handler.ts";

export const namesArea: Endpoint[] = [...implement("terms", termsApi, { create: termFor, starters: completeStarter })];
