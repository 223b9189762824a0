/** The places are invented. Each is put in a real landscape of its kind, so that the demo has a map. */
export const demoPlaces = {
  Halvermeer: ["53.18", "5.45"],
  "Halvermeer roads": ["53.22", "5.25"],
  "Skarn Point": ["53.4", "6.05"],
  Witsand: ["52.8", "4.7"],
  Oostwiel: ["52.95", "5.75"],
  "Oostwiel polder": ["52.7", "5.8"],
  Lindmoor: ["56.6", "-4.7"],
  "Lind Water": ["56.85", "-4.4"],
  "Carrow Sound": ["56.45", "-5.6"],
  "Lake Orsenna": ["46.3", "9.3"],
  Vellhorn: ["46.55", "8.9"],
  "Aldra pass": ["46.6", "9.7"],
  "Aldra forest": ["46.8", "9.95"],
  Sarnel: ["46.75", "9.25"],
} as const;

export type DemoPlace = keyof typeof demoPlaces;
