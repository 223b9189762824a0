// The program that the server starts for a harvest.

import type { HarvestRequest } from "../../../api/harvests.ts";
import type { User } from "../../../model/accounts/user.ts";
import { authorOf } from "../../access/staff-context.ts";
import { importingAs } from "../../access/staff-writes.ts";
import type { Catalogue } from "../../catalogue.ts";
import { harvest } from "../harvest/harvest.ts";
import { answerParent } from "./child-process.ts";
import { runOnCatalogue, sendUpdate } from "./job-messages.ts";
import { toImportOutcome } from "./outcome.ts";

export interface HarvestJobRequest {
  address: string;
  user: User;
  wanted: HarvestRequest;
}

async function harvestAs(opened: Catalogue, { user, wanted }: HarvestJobRequest, signal: AbortSignal) {
  const staff = { catalogue: opened, user };
  const catalogue = importingAs(staff, (batch) => sendUpdate({ batch }));
  const { url, ...options } = wanted;
  const report = await harvest(catalogue, url, {
    ...options,
    ...authorOf(staff),
    institute: user.institute,
    signal,
    onProgress: (progress) => sendUpdate({ progress }),
  });
  return toImportOutcome(catalogue, report);
}

answerParent((request: HarvestJobRequest, signal) =>
  runOnCatalogue(request, (catalogue) => harvestAs(catalogue, request, signal)),
);
