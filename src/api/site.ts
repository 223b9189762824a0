import { z } from "zod";
import { defineRoute } from "./route.ts";
import { writeResultSchema } from "./schemas.ts";

export const MAX_LOGO_LENGTH = 300_000;

/** The first characters of every PNG in base64. */
const PNG_IN_BASE64 = /^iVBORw0KGg[A-Za-z\d+/]+=*$/;

const line = z.string().max(2000);

/** "" empties a setting, and one that is left out stays as it is. */
const siteSettingsSchema = z
  .strictObject({
    name: line.trim().min(1),
    description: z.string().max(100_000),
    siteName: line,
    siteIntroduction: z.string().max(100_000),
    privateCollector: z.boolean(),
    showsDetails: z.boolean(),
    colour: line,
    logoImage: z.string().max(MAX_LOGO_LENGTH).regex(PNG_IN_BASE64, "must be a PNG in base64").or(z.literal("")),
    street: line,
    city: line,
    openingHours: line,
    telephone: line,
    email: line,
    website: line,
    arkPrefix: line,
  })
  .partial();
export type SiteSettings = z.output<typeof siteSettingsSchema>;

export const siteApi = {
  preview: defineRoute({
    method: "POST",
    path: "/site/preview",
    summary:
      "The public home page with these settings, or your own page if another institute runs the site; nothing is saved",
    access: "administrator",
    input: siteSettingsSchema,
    output: z.object({ html: z.string(), runsSite: z.boolean().describe("Whether the site is your institute’s.") }),
  }),
  save: defineRoute({
    method: "PUT",
    path: "/site",
    summary: "Change how your institute presents itself on the public site",
    access: "administrator",
    input: siteSettingsSchema,
    output: writeResultSchema,
  }),
};
