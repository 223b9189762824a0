// The site's words for the institutes and collectors that hold its pictures. The translations are model-written.
import type { Language } from "./languages.ts";

const en = {
  menu: "Owners",
  all: "Institutes and collectors",
  seeAll: "All institutes and collectors",
  institute: "Institute",
  collector: "Private collector",
  heldBy: "Held by",
  search: "Search these pictures",
  register: "Add your own daguerreotype",
};

export const ownerWords: Record<Language, typeof en> = {
  en,
  nl: {
    menu: "Eigenaren",
    all: "Instellingen en verzamelaars",
    seeAll: "Alle instellingen en verzamelaars",
    institute: "Instelling",
    collector: "Particuliere verzamelaar",
    heldBy: "In bezit van",
    search: "Zoek in deze foto’s",
    register: "Voeg uw eigen daguerreotypie toe",
  },
  de: {
    menu: "Besitzer",
    all: "Einrichtungen und Sammler",
    seeAll: "Alle Einrichtungen und Sammler",
    institute: "Einrichtung",
    collector: "Privatsammlung",
    heldBy: "Im Besitz von",
    search: "In diesen Bildern suchen",
    register: "Eigene Daguerreotypie hinzufügen",
  },
  fr: {
    menu: "Détenteurs",
    all: "Institutions et collectionneurs",
    seeAll: "Toutes les institutions et tous les collectionneurs",
    institute: "Institution",
    collector: "Collection particulière",
    heldBy: "Conservé par",
    search: "Rechercher dans ces images",
    register: "Ajouter votre daguerréotype",
  },
  es: {
    menu: "Propietarios",
    all: "Instituciones y coleccionistas",
    seeAll: "Todas las instituciones y coleccionistas",
    institute: "Institución",
    collector: "Colección particular",
    heldBy: "Conservado por",
    search: "Buscar en estas imágenes",
    register: "Añada su daguerrotipo",
  },
};
