// What only a site of plain files says. The translations are model-written.
import type { Language } from "./languages.ts";

export const staticSiteWords: Record<Language, { loading: string; needsScript: string }> = {
  en: {
    loading: "Loading…",
    needsScript: "This page needs JavaScript. The collections and the index can be browsed without it.",
  },
  nl: {
    loading: "Bezig met laden…",
    needsScript: "Deze pagina heeft JavaScript nodig. De collecties en het register werken ook zonder.",
  },
  de: {
    loading: "Wird geladen…",
    needsScript: "Diese Seite benötigt JavaScript. Die Sammlungen und das Register lassen sich auch ohne nutzen.",
  },
  fr: {
    loading: "Chargement…",
    needsScript: "Cette page nécessite JavaScript. Les collections et l’index restent consultables sans lui.",
  },
  es: {
    loading: "Cargando…",
    needsScript: "Esta página necesita JavaScript. Las colecciones y el índice se pueden consultar sin él.",
  },
};
