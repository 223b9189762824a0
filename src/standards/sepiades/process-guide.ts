// From the four primary identification elements (figure 10), with size and date, to the likely processes.
import type { Document } from "../../model/elements/by-kind.ts";
import { bases } from "../../model/lists/physical.ts";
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

/** Figure 10, less "other", which every branch ends in. */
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
  const open = Object.entries(flowchart).filter(([branch]) =>
    [colour, polarity, transparency].every((answer) => !answer || branch.includes(answer)),
  );
  return materials.filter((material) => open.some(([, usual]) => usual.includes(material)));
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
  doubts: string[];
}

function evidenceAgainst(traits: ProcessTraits, clues: ProcessClues): [doubt: string, weight: number][] {
  const material = materialOf(clues);
  const { from = Number.NEGATIVE_INFINITY, to = Number.POSITIVE_INFINITY, height = 0, width = 0 } = clues;
  const differs = (name: "colour" | "polarity" | "transparency") => clues[name] && clues[name] !== traits[name];
  const all: [unknown, string, number][] = [
    // Hand-colouring makes a monochrome process look polychromatic.
    [differs("colour"), `usually ${traits.colour}`, 6],
    [differs("polarity"), `usually ${traits.polarity}`, 9],
    [differs("transparency"), `usually ${traits.transparency}`, 6],
    [material && !traits.bases.includes(material), `usually on ${traits.bases.join(" or ")}`, 8],
    [processesByMetal[String(clues.base)]?.includes(traits.process) === false, `not on ${clues.base}`, 4],
    [to < traits.years[0], "not yet in use", 7],
    [from > traits.years[1], "rare by then", 4],
    [traits.upTo && Math.max(height, width) > traits.upTo, "rarely so large", 3],
  ];
  return all.flatMap(([holds, doubt, weight]) => (holds ? [[doubt, weight]] : []));
}

const processesByMetal: Partial<Record<string, ProcessTraits["process"][]>> = {
  copper: ["daguerreotype"],
  iron: ["ferrotype"],
};

/** The likeliest first. No answer rules everything out: where nothing fits, the nearest come with their doubts. */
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
