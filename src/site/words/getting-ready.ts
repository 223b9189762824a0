// The site's words for a start without the saved search index. The translations are model-written.
import type { Language } from "./languages.ts";

const en = {
  title: "Search is getting ready",
  text: "The catalogue has just been started. Its pages will be here in a moment.",
  retry: "Try again",
};

export const gettingReadyWords: Record<Language, typeof en> = {
  en,
  nl: {
    title: "De zoekfunctie wordt voorbereid",
    text: "De catalogus is net gestart. De pagina’s zijn zo beschikbaar.",
    retry: "Opnieuw proberen",
  },
  de: {
    title: "Die Suche wird vorbereitet",
    text: "Der Katalog wurde soeben gestartet. Seine Seiten sind gleich verfügbar.",
    retry: "Erneut versuchen",
  },
  fr: {
    title: "La recherche se prépare",
    text: "Le catalogue vient de démarrer. Ses pages seront disponibles dans un instant.",
    retry: "Réessayer",
  },
  es: {
    title: "La búsqueda se está preparando",
    text: "El catálogo acaba de iniciarse. Sus páginas estarán disponibles en un momento.",
    retry: "Volver a intentarlo",
  },
};
