/** The thesauri that link elements draw on. The key is what a concept holds as its `scheme`. */
export const schemes = {
  places: "Places",
  materials: "Materials",
  colours: "Colours",
  shapes: "Shapes",
  decorations: "Decorations",
  "frame styles": "Styles of frames",
  finishes: "Finishes and surfaces",
  mountings: "Mountings for hanging",
  fastenings: "Ways of fastening",
  "housing parts": "Parts of a housing",
  "case types": "Types of cases",
  orientations: "Orientations",
  closures: "Closures and locks",
  edges: "Edges",
  papers: "Papers and tapes",
  designs: "Designs of paper",
  textures: "Textures",
  "plate sizes": "Plate sizes",
  colourings: "Applied colourings",
  positions: "Positions on a plate",
  roles: "Roles",
  functions: "Functions and occupations",
  "work types": "Types of works",
} as const;

export type Scheme = keyof typeof schemes;

/** The schemes of Picture Queensland's subjects. The same words in two of them are two headings. */
export const subjectSchemes = ["APT", "JOL", "LCNA", "LCSH"] as const;
