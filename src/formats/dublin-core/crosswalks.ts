import type { Crosswalk } from "../../standards/dublin-core-terms.ts";
import { sepiadesDublinCore } from "../../standards/sepiades/dublin-core.ts";

/** Each profile that has a Dublin Core mapping of its own. */
export const crosswalks: ReadonlyMap<string, Crosswalk> = new Map([["sepiades", sepiadesDublinCore]]);

export const crosswalkFor = (profile: string): Crosswalk => crosswalks.get(profile) ?? sepiadesDublinCore;
