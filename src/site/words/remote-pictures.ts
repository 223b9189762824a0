// The links to a picture on a partner's server. The translations are model-written.
import type { RemotePicture } from "../../model/pictures/remote.ts";
import type { Language } from "./languages.ts";

export const remotePictureWords: Record<Language, Record<"heldAt" | RemotePicture["size"], string>> = {
  en: { heldAt: "See the picture at", thumbnail: "Small", preview: "Medium", research: "Large" },
  nl: { heldAt: "Bekijk de foto op", thumbnail: "Klein", preview: "Middel", research: "Groot" },
  de: { heldAt: "Bild ansehen bei", thumbnail: "Klein", preview: "Mittel", research: "Groß" },
  fr: { heldAt: "Voir l’image sur", thumbnail: "Petite", preview: "Moyenne", research: "Grande" },
  es: { heldAt: "Ver la imagen en", thumbnail: "Pequeña", preview: "Mediana", research: "Grande" },
};
