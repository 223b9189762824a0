import type { Document } from "../elements/by-kind.ts";
import { standards } from "../elements/declare.ts";
import { Refusal } from "../refusal.ts";
import { alongPath, liesUnder } from "./paths.ts";
import { type Profile, profiledKinds, profileSchema, ruleNames } from "./profile.ts";

const namedIn = (profile: Profile): Record<string, string[]> => ({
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

function faultIn(key: string, path: string, profile: Profile): string | undefined {
  const along = alongPath(path);
  const element = along?.at(-1);
  if (!along || !element) return "is not the path of an element";
  // Names, terms and works are shared by all collections, so no one profile could hold for them.
  if (!profiledKinds.some((kind) => liesUnder(path, kind))) return "does not belong to a collection's records";
  if ((key === "staffOnly" || key === "required") && along.some(({ automatic }) => automatic))
    return "is written by the program";
  if (key === "values" && !(element.type === "choice" && element.open)) return "has no list that takes other values";
  if (key !== "defaults" || profile.defaults[path] === null) return undefined;
  const value = profile.defaults[path];
  const [issue] = element.schema.safeParse(element.repeats ? [value].flat() : value).error?.issues ?? [];
  return issue && `cannot hold this value: ${issue.message}`;
}

function faultsIn(profile: Profile): string[] {
  const faults = Object.entries(namedIn(profile)).flatMap(([key, paths]) =>
    paths.flatMap((path) => {
      const fault = faultIn(key, path, profile);
      return fault ? [`${key}: "${path}" ${fault}`] : [];
    }),
  );
  const twice = profile.local.filter(
    ({ kind, name }, at) => profile.local.findIndex((other) => other.kind === kind && other.name === name) < at,
  );
  return [...faults, ...twice.map(({ name }) => `local: "${name}" is declared twice`)];
}

/** Refuses a misspelt path too: an element meant to be staff-only would stay public. */
export function validProfile(input: unknown, where = "This"): Profile {
  const { data, error } = profileSchema.safeParse(input);
  const faults = data
    ? faultsIn(data)
    : error.issues.map(({ path, message }) => [path.join("."), message].filter(Boolean).join(": "));
  if (!data || faults.length > 0) throw new Refusal(`${where} is not a profile: ${faults.join("; ")}.`);
  return data;
}

export function parseProfile(json: string, where = "This"): Profile {
  return validProfile(fromJson(json.replace(/^\ufeff/, ""), where), where);
}

function fromJson(json: string, where: string): object {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new Refusal(`${where} is not JSON: ${error instanceof Error ? error.message : error}`);
  }
}

/** The profile that a record of the kind `profile` holds. */
export function profileIn({ name, definition = "{}" }: Document<"profile">): Profile {
  const where = `The profile "${name ?? ""}"`;
  if (standards.some((standard) => standard === name)) throw new Refusal(`${where} is built in. Choose another name.`);
  return validProfile({ ...fromJson(definition, where), name }, where);
}

export const profileDocument = ({ name, ...rest }: Profile): Document<"profile"> => ({
  name,
  definition: JSON.stringify(rest),
});
