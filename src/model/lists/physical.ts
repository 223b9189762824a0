import { simpleValueList, under, valueList } from "./value-list.ts";

export const statuses = valueList({
  original: "origineel",
  reproduction: "copy, Reproduktion, Kopie, reproductie, reproducción",
});

export const colours = valueList({
  monochromatic:
    "monochrome, black and white, black & white, b&w, b/w, schwarzweiß, s/w, monochrom, noir et blanc, zwart-wit, blanco y negro, sepia",
  polychromatic: "polychrome, colour, color, Farbe, farbig, couleur, kleur",
});

export const polarities = valueList({
  positive: "Positiv, positif, positief, positivo",
  negative: "Negativ, négatif, negatief, negativo",
});

export const transparencies = valueList({
  transparent: "transparency, transparancy, transparant, Durchsicht, transparente",
  reflective: "Aufsicht, opaque, opzicht, opaco",
});

/** SEPIADES figure 9, with glass, which its prose names, and cellulose nitrate, which its examples do. */
export const bases = valueList({
  paper: "Papier, papel",
  "uncoated paper": under("paper"),
  "baryta coated paper": under("paper", "baryta paper, Barytpapier, papier baryté, barietpapier, papel baritado"),
  "plastic coated paper": under(
    "paper",
    "plastic coated paper (RC or PE), RC paper, PE paper, PE-Papier, resin coated paper",
  ),
  glass: "Glas, verre, vidrio, cristal",
  plastic: "film, Kunststoff, plastique, kunststof, plástico",
  "cellulose nitrate": under("plastic", "nitrate, Nitrat, Cellulosenitrat, nitraat, nitrato"),
  "cellulose acetate": under("plastic", "acetate, Acetat, Celluloseacetat, acetaat, acetato"),
  "cellulose diacetate": under("plastic", "diacetate"),
  "cellulose triacetate": under("plastic", "triacetate"),
  polyester: under("plastic", "polyester (PET), PET, poliéster"),
  acrylic: under("plastic"),
  "polyvinyl chloride": under("plastic", "polyvinyl chloride (PVC), PVC"),
  polyethylene: under("plastic", "polyethylene (PE)"),
  polypropylene: under("plastic", "polypropylene (PP)"),
  metal: "Metall, metaal",
  aluminium: under("metal", "aluminum, aluminio"),
  copper: under("metal", "Kupfer, cuivre, koper, cobre"),
  iron: under("metal", "Eisen, fer, ijzer, hierro"),
  wood: "Holz, bois, hout, madera",
});

export const afterTreatments = valueList({
  toning: "toned, getont, Tonung, viré, virage, getoond, virado",
  "hand-applied colouring":
    "hand-coloured, hand-colored, handkoloriert, koloriert, colorié, rehaussé, ingekleurd, coloreado",
  retouch: "retouched, retuschiert, Retusche, retouché, geretoucheerd, retocado",
  "surface coatings": "",
  laminating: "laminated, laminiert",
  waxing: "waxed, gewachst, ciré",
  varnishing: "varnished, gefirnisst, verni, gevernist, barnizado",
  ferrotyping: "ferrotyped",
});

export const mountingMaterials = valueList({
  paper: "Papier, papel",
  cardboard: "card, Karton, carton",
  paperboard: "Pappe, board",
  kapamount: "",
  hardboard: "",
  "plywood board": "plywood, Sperrholz",
  metal: "Metall, metaal",
  "acrylic board": "",
});

export const framingMaterials = valueList({
  wood: "Holz, bois, hout, madera",
  metal: "Metall, metaal",
  plastic: "Kunststoff",
  paper: "Papier, papel",
});

export const shapes = valueList({
  horizontal: "landscape, Querformat, paysage, liggend",
  vertical: "portrait, Hochformat, staand",
  square: "quadratisch, carré, vierkant, cuadrado",
  oval: "ovale, ovaal, ovalado",
  circular: "round, rund, rond, redondo",
  irregular: "",
});

export const standardFormats = valueList({
  midget: "",
  mignonette: "",
  pocket: "",
  "carte de visite": "cdv, Visitformat",
  victoria: "",
  cabinet: "cabinet card, Kabinettformat, kabinetfoto",
  album: "",
  promenade: "",
  boudoir: "",
  "Paris-portrait": "",
  salon: "",
  imperial: "",
  panel: "",
});

export const measuredParts = simpleValueList("image area", "print size", "secondary support", "frame");

export const unitWords = {
  mm: "millimetres, millimeters",
  cm: "centimetres, centimeters",
  in: "inch, inches, Zoll",
  m: "metres, meters",
};

export const units = valueList(unitWords);

export const conditionCategories = valueList({
  "0 good condition": "0, good condition",
  "1 minor signs of deterioration": "1, minor signs of deterioration",
  "2 treatment needed": "2, 2 conservation treatment needed, conservation treatment needed",
  "3 treatment needed now": "3, 3 conservation treatment needed now, conservation treatment needed now",
});

export const colourSpaces = valueList({
  grayscale: "greyscale",
  "RGB 8 bit": "",
  "RGB 16 bit": "",
  "CMYK 8 bit": "",
  "CMYK 16 bit": "",
  "Lab 8 bit": "",
  "Lab 16 bit": "",
});

export const fileFormats = valueList({
  TIFF: "tif, image/tiff",
  JPEG: "jpg, image/jpeg",
  PNG: "image/png",
  WebP: "",
  GIF: "",
  EPS: "",
  PSD: "",
  "Photo CD": "",
});

export const compressionSchemes = valueList({
  uncompressed: "none",
  "CCITT 1D": "",
  "CCITT Group 3": "",
  "CCITT Group 4": "",
  LZW: "",
  JPEG: "",
  PackBits: "",
  Deflate: "zip",
});

export const purposes = valueList({ "digital master": "master", derivative: "", thumbnail: "" });
