// The format of a profile. A path is a kind and the names down to an element: `photograph.housing.size`.
import { z } from "zod";
import { standards } from "../elements/declare.ts";
import { authorityKinds, describedKinds, kinds, physicalKinds } from "../elements/kinds.ts";

/** The kinds that stand in a collection, and so under its profile. */
export const profiledKinds = [...describedKinds, ...physicalKinds] as const;

/** The kinds whose forms a profile lays out. */
export const kindsWithForms = [...profiledKinds, ...authorityKinds] as const;

/** Obligations that are more than one element being filled. */
export const ruleNames = [
  "recto and verso",
  "creative commons",
  "plate numbers",
  "covering glass",
  "dates in pairs",
  "image number",
  "digital image",
  "rights",
  "subject",
] as const;
export type RuleName = (typeof ruleNames)[number];

const nonEmptyText = z.string().trim().min(1).max(2000);
const paths = z.array(nonEmptyText).default([]);

const layout = z.strictObject({
  /** Shown above the form. */
  notice: nonEmptyText.optional(),
  /** Their paths leave out the kind. */
  sections: z.array(z.strictObject({ title: nonEmptyText, elements: z.array(nonEmptyText) })),
});

const localElement = z.strictObject({
  kind: z.enum(profiledKinds),
  /** Also its label, and what its values are stored under. */
  name: nonEmptyText,
  help: nonEmptyText.optional(),
  repeats: z.boolean().default(false),
  required: z.boolean().default(false),
  public: z.boolean().default(false),
  values: z.array(nonEmptyText).default([]),
});

export const profileSchema = z.strictObject({
  name: z
    .string()
    .regex(/^[a-z0-9][a-z0-9-]{0,63}$/, "must be small letters, digits and hyphens, such as town-archive"),
  label: nonEmptyText.optional(),
  extends: z.enum(standards).default("sepiades"),
  /** Default: that of the standard which it extends. */
  crosswalk: z.enum(standards).optional(),
  forms: z
    .partialRecord(z.enum(kinds), z.strictObject({ simple: layout.optional(), full: layout.optional() }))
    .default({}),
  /** The fields of an item's card, in order: any of `cardFieldNames`, and paths of elements. Default: the standard's. */
  card: z.array(nonEmptyText).min(1).optional(),
  /** Left off the forms. Values that they already hold are kept, and stay as public as they were. */
  hidden: paths,
  labels: z
    .record(z.string(), z.strictObject({ label: nonEmptyText.optional(), help: nonEmptyText.optional() }))
    .default({}),
  required: paths,
  rules: z.array(z.enum(ruleNames)).default([]),
  /** Those of the standard's hidden elements, required elements and rules that do not hold here. */
  lifted: paths,
  /** What the form of a new record starts with. Null takes away a default of the standard. */
  defaults: z.record(z.string(), z.json()).default({}),
  staffOnly: paths,
  /** More values for open lists. They are stored as "other, namely…". */
  values: z.record(z.string(), z.array(nonEmptyText)).default({}),
  local: z.array(localElement).default([]),
});

export type Profile = z.output<typeof profileSchema>;
type ProfileInput = z.input<typeof profileSchema>;
export type FormLayout = z.output<typeof layout>;
export type LocalElement = z.output<typeof localElement>;

/** The gate knows only stored profiles, so one that is built in can neither withhold nor publish anything. */
export const defineBuiltInProfile = (profile: Omit<ProfileInput, "staffOnly" | "local" | "lifted">) =>
  profileSchema.parse(profile);

/** An institute's profile laid over the standard's. */
export function mergeProfiles(base: Profile, own: Profile): Profile {
  const mergeLists = <Name extends string>(baseNames: Name[], ownNames: Name[]) => [
    ...new Set([...baseNames.filter((name) => !own.lifted.includes(name)), ...ownNames]),
  ];
  const forms = { ...base.forms };
  for (const kind of kinds) if (own.forms[kind]) forms[kind] = { ...base.forms[kind], ...own.forms[kind] };
  return {
    ...own,
    forms,
    card: own.card ?? base.card,
    hidden: mergeLists(base.hidden, own.hidden),
    required: mergeLists(base.required, own.required),
    rules: mergeLists(base.rules, own.rules),
    labels: { ...base.labels, ...own.labels },
    defaults: { ...base.defaults, ...own.defaults },
    values: { ...base.values, ...own.values },
  };
}
