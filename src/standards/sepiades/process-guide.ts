// From the four primary identification elements (figure 10), with size and date, to the likely processes.

import type { Document } from "../../model/elements/by-kind.ts";
import { bases } from "../../model/lists/physical.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { type Material, type ProcessTraits, processTraits } from "./process-traits.ts";
import { formatsOfSize } from "./standard-formats.ts";

/** Any may be unknown. The sides are in millimetres, and the years are the date's bounds. */
export interface ProcessClues extends Pick<Document<"photograph">, "colour" | "polarity" | "transparency" | "base"> {
  height?: number;
  width?: number;
  from?: number;
  to?: number;
}

const materials = ["paper", "glass", "plastic", "metal"] as const;

/** The usual bases on each branch of SEPIADES figure 10. Every branch also allows "other". */
const flowchart: Record<string, readonly Material[]> = {
  "monochromatic negative transparent": ["paper", "glass", "plastic"],
  "monochromatic negative reflective": ["paper", "glass", "plastic"],
  "monochromatic positive transparent": ["glass", "plastic"],
  "monochromatic positive reflective": ["paper", "glass", "metal"],
  "polychromatic negative transparent": ["plastic"],
  "polychromatic negative reflective": ["paper", "glass", "plastic"],
  "polychromatic positive transparent": ["glass", "plastic"],
  "polychromatic positive reflective": ["paper", "plastic"],
};

/** The bases that figure 10 leads to from the answers so far. */
export function usualBases({ colour, polarity, transparency }: ProcessClues): Material[] {
  const openBranches = Object.entries(flowchart).filter(([branch]) =>
    [colour, polarity, transparency].every((answer) => !answer || branch.includes(answer)),
  );
  return materials.filter((material) => openBranches.some(([, usual]) => usual.includes(material)));
}

function materialOf({ base }: ProcessClues): Material | undefined {
  if (typeof base !== "string") return base && "other";
  return materials.find((material) => material === (bases.entries[base]?.under ?? base)) ?? "other";
}

/** Whether figure 10 has no branch for these answers. They may still be right. */
export function isUnusual(clues: ProcessClues): boolean {
  const material = materialOf(clues);
  return material !== undefined && material !== "other" && !usualBases(clues).includes(material);
}

interface Likelihood extends ProcessTraits {
  /** The clues that speak against it. */
  doubts: Problem[];
}

function evidenceAgainst(traits: ProcessTraits, clues: ProcessClues): [doubt: Problem, weight: number][] {
  const material = materialOf(clues);
  const { from = Number.NEGATIVE_INFINITY, to = Number.POSITIVE_INFINITY, height = 0, width = 0 } = clues;
  const differs = (name: "colour" | "polarity" | "transparency") => clues[name] && clues[name] !== traits[name];
  const [base = "other", otherBase = "none"] = traits.bases;
  const checks: [applies: unknown, doubt: Problem, weight: number][] = [
    // Hand-colouring makes a monochrome process look polychromatic.
    [differs("colour"), problem("process-usually-differs", { usual: traits.colour }), 6],
    [differs("polarity"), problem("process-usually-differs", { usual: traits.polarity }), 9],
    [differs("transparency"), problem("process-usually-differs", { usual: traits.transparency }), 6],
    [material && !traits.bases.includes(material), problem("process-usual-base", { base, otherBase }), 8],
    [
      processesByMetal[String(clues.base)]?.includes(traits.process) === false,
      problem("process-not-on-metal", { metal: String(clues.base) }),
      4,
    ],
    [to < traits.years[0], problem("process-not-yet-in-use"), 7],
    [from > traits.years[1], problem("process-rare-by-then"), 4],
    [traits.upTo && Math.max(height, width) > traits.upTo, problem("process-rarely-so-large"), 3],
  ];
  return checks.flatMap(([applies, doubt, weight]) => (applies ? [[doubt, weight]] : []));
}

const processesByMetal: Partial<Record<string, ProcessTraits["process"][]>> = {
  copper: ["daguerreotype"],
  iron: ["ferrotype"],
};

/** The likeliest first. If fewer than three processes fit, the nearest others follow with their doubts. */
export function likelyProcesses(clues: ProcessClues): Likelihood[] {
  const { height, width } = clues;
  const isCard = height !== undefined && width !== undefined && formatsOfSize(height, width).length > 0;
  const ranked = processTraits
    .map((traits) => {
      const doubts = evidenceAgainst(traits, clues);
      const against = doubts.reduce((sum, [, weight]) => sum + weight, 0);
      const score = traits.frequency + (isCard && traits.onCards ? 1.5 : 0) - against;
      return { likelihood: { ...traits, doubts: doubts.map(([doubt]) => doubt) }, score };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ likelihood }) => likelihood);
  const fitting = ranked.filter(({ doubts }) => doubts.length === 0);
  return [...fitting, ...ranked.filter(({ doubts }) => doubts.length > 0)].slice(0, Math.max(fitting.length, 3));
}
