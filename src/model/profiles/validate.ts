import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Document } from "../elements/by-kind.ts";
import { standards } from "../elements/declare.ts";
import { problemsOfSchemaError } from "../schema-problems.ts";
import { fitsOnCard, isCardFieldName } from "./card-layout.ts";
import { elementsOnFullPath, isPathWithin } from "./paths.ts";
import { kindsWithForms, type Profile, profiledKinds, profileSchema, ruleNames } from "./profile.ts";

const pathsNamedIn = (profile: Profile): Record<string, string[]> => ({
  forms: Object.entries(profile.forms).flatMap(([kind, { simple, full }]) =>
    [simple, full]
      .flatMap((form) => form?.sections.flatMap(({ elements }) => elements) ?? [])
      .map((name) => `${kind}.${name}`),
  ),
  hidden: profile.hidden,
  labels: Object.keys(profile.labels),
  required: profile.required,
  lifted: profile.lifted.filter((name) => !ruleNames.some((rule) => rule === name)),
  defaults: Object.keys(profile.defaults),
  staffOnly: profile.staffOnly,
  values: Object.keys(profile.values),
});

/** `setting` is the key of the profile under which the path stands, such as "staffOnly". */
function problemWithPath(setting: string, path: string, profile: Profile): Problem | undefined {
  const where = { setting, path };
  const chain = elementsOnFullPath(path);
  const element = chain?.at(-1);
  if (!chain || !element) return problem("profile-path-unknown", where);
  // Names, terms and works are shared by all collections, so a profile lays out their forms and decides nothing else.
  const isAboutForm = setting !== "staffOnly" && setting !== "required";
  const kinds = isAboutForm ? kindsWithForms : profiledKinds;
  if (!kinds.some((kind) => isPathWithin(path, kind))) return problem("profile-path-outside-collection", where);
  const isAutomatic = chain.some(({ automatic }) => automatic);
  if (isAutomatic && (setting === "staffOnly" || setting === "required"))
    return problem("profile-path-automatic", where);
  const hasOpenList = element.type === "choice" && element.open;
  if (setting === "values" && !hasOpenList) return problem("profile-path-without-open-list", where);
  if (setting !== "defaults" || profile.defaults[path] === null) return undefined;
  const value = profile.defaults[path];
  const [issue] = element.schema.safeParse(element.repeats ? [value].flat() : value).error?.issues ?? [];
  return issue && problem("profile-default-invalid", { ...where, detail: issue.message });
}

function problemsIn(profile: Profile): Problem[] {
  const problems = Object.entries(pathsNamedIn(profile)).flatMap(([setting, paths]) =>
    paths.flatMap((path) => problemWithPath(setting, path, profile) ?? []),
  );
  const duplicates = profile.local.filter(
    ({ kind, name }, index) => profile.local.findIndex((other) => other.kind === kind && other.name === name) < index,
  );
  const unfit = profile.card?.filter((name) => !isCardFieldName(name) && !fitsOnCard(name)) ?? [];
  return [
    ...problems,
    ...unfit.map((name) => problem("no-such-card-field", { name })),
    ...duplicates.map(({ name }) => problem("profile-local-element-repeated", { name })),
  ];
}

/** What a refusal calls the profile: the name of its file, or a phrase. */
type Subject = string | Problem;

const UNNAMED = problem("profile-subject-unnamed");

/** Refuses a misspelt path too: an element meant to be staff-only would stay public. */
export function validateProfile(input: unknown, subject: Subject = UNNAMED): Profile {
  const { data, error } = profileSchema.safeParse(input);
  const problems = data ? problemsIn(data) : problemsOfSchemaError(error);
  if (!data || problems.length > 0) throw new Refusal(problem("invalid-profile", { subject, problems }));
  return data;
}

export function parseProfile(json: string, subject: Subject = UNNAMED): Profile {
  const withoutByteOrderMark = json.replace(/^\ufeff/, "");
  return validateProfile(parseJson(withoutByteOrderMark, subject), subject);
}

function parseJson(json: string, subject: Subject): object {
  try {
    return JSON.parse(json);
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    throw new Refusal(problem("profile-not-json", { subject, detail }));
  }
}

/** The profile that a record of the kind `profile` holds. */
export function profileFromDocument({ name = "", definition = "{}" }: Document<"profile">): Profile {
  if (standards.some((standard) => standard === name)) throw new Refusal(problem("profile-name-built-in", { name }));
  const subject = problem("profile-subject-named", { name });
  return validateProfile({ ...parseJson(definition, subject), name }, subject);
}

export const profileToDocument = ({ name, ...rest }: Profile): Document<"profile"> => ({
  name,
  definition: JSON.stringify(rest),
});
