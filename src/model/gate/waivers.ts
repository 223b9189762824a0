// An editor who grants a visitor's request may waive restrictions on pictures, for that visitor's link alone.
import { effectiveAccess, type Obstacle } from "./obstacles.ts";
import type { Picture, StaffView } from "./view.ts";

/** What hides the record itself, as a draft or an embargo does, can never be waived. */
export const waivableEffects = ["hide images", "no download"] as const;

/** One restriction, as it stood when it was waived. */
export interface Waiver {
  /** The id of the record that carries it. */
  on: string;
  effect: (typeof waivableEffects)[number];
  until: string | null;
}

export const waiversFor = (obstacles: readonly Obstacle[]): Waiver[] =>
  obstacles.flatMap(({ on, effect, until }) => (effect === "hide record" ? [] : [{ on: on.id, effect, until }]));

/** A waiver lifts one obstacle, so a second restriction holds even if it looks just like the first. */
export function withoutWaived(obstacles: Obstacle[], waivers: readonly Waiver[]): Obstacle[] {
  if (waivers.length === 0) return obstacles;
  const unused = new Set(waivers);
  return obstacles.filter(({ on, effect, until }) => {
    const waiver = [...unused].find((each) => each.on === on.id && each.effect === effect && each.until === until);
    if (waiver) unused.delete(waiver);
    return !waiver;
  });
}

/** A scan's picture, if the obstacles that the gate finds today, less those waived, would let the public download it. */
export const pictureUnderWaivers = (scan: StaffView, waivers: readonly Waiver[]): Picture | null =>
  effectiveAccess(withoutWaived(scan.obstacles, waivers)).download ? scan.picture : null;
