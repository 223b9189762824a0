import type { Standard } from "../model/elements/declare.ts";
import type { EffectiveProfile } from "../model/profiles/effective-profile.ts";
import { defineBuiltInProfile, mergeProfiles, type Profile } from "../model/profiles/profile.ts";
import { cdwaProfile } from "./cdwa/profile.ts";
import { daguerreobaseProfile } from "./daguerreobase/profile.ts";
import { queenslandProfile } from "./queensland/profile.ts";

export const builtInProfiles: Record<Standard, Profile> = {
  sepiades: defineBuiltInProfile({ name: "sepiades", label: "SEPIADES" }),
  daguerreobase: daguerreobaseProfile,
  cdwa: cdwaProfile,
  queensland: queenslandProfile,
};

export const resolveProfile = ({ standard, own }: Pick<EffectiveProfile, "standard" | "own">): Profile =>
  own ? mergeProfiles(builtInProfiles[standard], own) : builtInProfiles[standard];
