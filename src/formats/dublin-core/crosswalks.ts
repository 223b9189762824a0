import { cdwaDublinCore } from "../../standards/cdwa/dublin-core.ts";
import { daguerreobaseDublinCore } from "../../standards/daguerreobase/dublin-core.ts";
import type { Crosswalk } from "../../standards/dublin-core-terms.ts";
import { queenslandDublinCore } from "../../standards/queensland/dublin-core.ts";
import { sepiadesDublinCore } from "../../standards/sepiades/dublin-core.ts";

/** Each profile that has a Dublin Core mapping of its own. */
export const crosswalks: ReadonlyMap<string, Crosswalk> = new Map([
  ["sepiades", sepiadesDublinCore],
  ["daguerreobase", daguerreobaseDublinCore],
  ["cdwa", cdwaDublinCore],
  ["queensland", queenslandDublinCore],
]);

export const crosswalkFor = (profile: string): Crosswalk => crosswalks.get(profile) ?? sepiadesDublinCore;
