import { z } from "zod";
import { defineRoute, emptySchema, id } from "./route.ts";
import { writeResultSchema } from "./schemas.ts";

/** Further places are listed once these have their coordinates. */
export const MAX_PLACES_REVIEWED = 5000;

const gazetteerPlaceSchema = z.object({
  geonamesId: z.int(),
  name: z.string().describe("With its region and country."),
  latitude: z.number(),
  longitude: z.number(),
  population: z.int(),
});
export type GazetteerPlace = z.output<typeof gazetteerPlaceSchema>;

const isApproximate = z.boolean().describe("The place only lies in or near the gazetteer's, as a street in its town.");

const proposalSchema = z.object({
  places: z.array(z.object({ id, label: z.string() })).describe("Places with the same candidates are listed together."),
  candidates: z.array(gazetteerPlaceSchema.extend({ isApproximate })).describe("The likeliest first."),
  isClear: z.boolean().describe("Whether there is one candidate, and nothing speaks against it."),
});
export type PlaceProposal = z.output<typeof proposalSchema>;

const choiceSchema = z.strictObject({ id, geonamesId: z.int(), isApproximate });
export type PlaceChoice = z.output<typeof choiceSchema>;

const credit = z.string().describe("To be shown with the data.");

export const placesApi = {
  complete: defineRoute({
    method: "GET",
    path: "/places/gazetteer",
    summary: "The gazetteer's places that begin with `text`, which may go on with a comma and a region or country",
    access: "contributor",
    input: z.strictObject({ text: z.string().max(200) }),
    output: z.object({
      places: z.array(gazetteerPlaceSchema),
      isReady: z.boolean().describe("False while the towns are being indexed, on first use. Ask again."),
      credit,
    }),
  }),
  unlocated: defineRoute({
    method: "GET",
    path: "/places/unlocated",
    summary: "How many of the places that the institute uses have no coordinates",
    access: "cataloguer",
    input: emptySchema,
    output: z.object({ count: z.int() }),
  }),
  proposals: defineRoute({
    method: "GET",
    path: "/places/proposals",
    summary: "What the gazetteer offers for those places",
    access: "cataloguer",
    input: emptySchema,
    output: z.object({ total: z.int().describe("Places, listed or not."), proposals: z.array(proposalSchema), credit }),
  }),
  locate: defineRoute({
    method: "POST",
    path: "/places/locate",
    summary: "Give places the coordinates of the gazetteer's, as one batch. A place that has coordinates keeps them",
    access: "cataloguer",
    input: z.strictObject({ choices: z.array(choiceSchema).min(1).max(MAX_PLACES_REVIEWED) }),
    output: writeResultSchema,
  }),
};
