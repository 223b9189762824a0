import { Refusal } from "../../problems/refusal.ts";
import type { Document } from "../elements/by-kind.ts";
import { standards } from "../elements/declare.ts";
import { elementsOnFullPath, isPathWithin } from "./paths.ts";
import { type Profile, profiledKinds, profileSchema, ruleNames } from "./profile.ts";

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

function problemWithPath(key: string, path: string, profile: Profile): string | undefined {
  const chain = elementsOnFullPath(path);
  const element = chain?.at(-1);
  if (!chain || !element) return "is not the path of an element";
  // Names, terms and works are shared by all collections, so no one profile could hold for them.
  if (!profiledKinds.some((kind) => isPathWithin(path, kind))) return "does not belong to a collection's records";
  if ((key === "staffOnly" || key === "required") && chain.some(({ automatic }) => automatic))
    return "is written by the program";
  if (key === "values" && !(element.type === "choice" && element.open)) return "has no list that takes other values";
  if (key !== "defaults" || profile.defaults[path] === null) return undefined;
  const value = profile.defaults[path];
  const [issue] = element.schema.safeParse(element.repeats ? [value].flat() : value).error?.issues ?? [];
  return issue && `cannot hold this value: ${issue.message}`;
}

function problemsIn(profile: Profile): string[] {
  const problems = Object.entries(pathsNamedIn(profile)).flatMap(([key, paths]) =>
    paths.flatMap((path) => {
      const problem = problemWithPath(key, path, profile);
      return problem ? [`${key}: "${path}" ${problem}`] : [];
    }),
  );
  const duplicates = profile.local.filter(
    ({ kind, name }, index) => profile.local.findIndex((other) => other.kind === kind && other.name === name) < index,
  );
  return [...problems, ...duplicates.map(({ name }) => `local: "${name}" is declared twice`)];
}

/** Refuses a misspelt path too: an element meant to be staff-only would stay public. */
export function validateProfile(input: unknown, where = "This"): Profile {
  const { data, error } = profileSchema.safeParse(input);
  const problems = data
    ? problemsIn(data)
    : error.issues.map(({ path, message }) => [path.join("."), message].filter(Boolean).join(": "));
  if (!data || problems.length > 0) throw new Refusal(`${where} is not a profile: ${problems.join("; ")}.`);
  return data;
}

export function parseProfile(json: string, where = "This"): Profile {
  return validateProfile(fromJson(json.replace(/^\ufeff/, ""), where), where);
}

function fromJson(json: string, where: string): object {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new Refusal(`${where} is not JSON: ${error instanceof Error ? error.message : error}`);
  }
}

/** The profile that a record of the kind `profile` holds. */
export function profileFromDocument({ name, definition = "{}" }: Document<"profile">): Profile {
  const where = `The profile "${name ?? ""}"`;
  if (standards.some((standard) => standard === name)) throw new Refusal(`${where} is built in. Choose another name.`);
  return validateProfile({ ...fromJson(definition, where), name }, where);
}

export const profileToDocument = ({ name, ...rest }: Profile): Document<"profile"> => ({
  name,
  definition: JSON.stringify(rest),
});
