// What a map says of its positions. The translations are model-written.
import type { Language } from "./languages.ts";

export const placeWords: Record<Language, { positions: string; approximate: string; someApproximate: string }> = {
  en: {
    positions: "Positions",
    approximate: "Approximate position",
    someApproximate: "Some places are shown at the centre of their town.",
  },
  nl: {
    positions: "Posities",
    approximate: "Positie bij benadering",
    someApproximate: "Sommige plaatsen staan in het centrum van hun stad of dorp.",
  },
  de: {
    positions: "Positionen",
    approximate: "Ungefähre Lage",
    someApproximate: "Manche Orte sind in der Mitte ihrer Stadt oder Gemeinde eingezeichnet.",
  },
  fr: {
    positions: "Positions",
    approximate: "Position approximative",
    someApproximate: "Certains lieux sont placés au centre de leur commune.",
  },
  es: {
    positions: "Posiciones",
    approximate: "Posición aproximada",
    someApproximate: "Algunos lugares se muestran en el centro de su localidad.",
  },
};
