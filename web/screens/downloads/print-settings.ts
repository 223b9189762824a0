import { type RecordSelection, selectionSchema } from "../../../src/api/schemas.ts";
import { navigate, urlWithParameters, useLocation } from "../../app/location.tsx";

const SELECTION_KEY = "fototeca-print-selection";

/** A selection can be too long for an address, so it stays with the tab. */
export const savePrintSelection = (selection: RecordSelection) =>
  sessionStorage.setItem(SELECTION_KEY, JSON.stringify(selection));

export const loadPrintSelection = (): RecordSelection | undefined =>
  selectionSchema.safeParse(JSON.parse(sessionStorage.getItem(SELECTION_KEY) ?? "null")).data;

/** The choices of a print screen, which are kept in its address. */
export function usePrintSettings() {
  const { path, parameters } = useLocation();
  return {
    get: (name: string) => parameters.get(name),
    set: (name: string, value: string | null) =>
      navigate(urlWithParameters(path, parameters, { [name]: value }), { replace: true }),
  };
}
