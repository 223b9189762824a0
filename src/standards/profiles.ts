import type { Standard } from "../model/elements/declare.ts";
import type { InForce } from "../model/profiles/in-force.ts";
import { builtIn, extended, type Profile } from "../model/profiles/profile.ts";
import { cdwaProfile } from "./cdwa/profile.ts";
import { daguerreobaseProfile } from "./daguerreobase/profile.ts";
import { queenslandProfile } from "./queensland/profile.ts";

export const builtInProfiles: Record<Standard, Profile> = {
  sepiades: builtIn({ name: "sepiades", label: "SEPIADES" }),
  daguerreobase: daguerreobaseProfile,
  cdwa: cdwaProfile,
  queensland: queenslandProfile,
};

export const resolved = ({ standard, own }: Pick<InForce, "standard" | "own">): Profile =>
  own ? extended(builtInProfiles[standard], own) : builtInProfiles[standard];
