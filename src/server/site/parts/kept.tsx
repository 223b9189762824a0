import type { Parameter } from "../links.ts";
import { useVisit } from "../visit.ts";

/** The parameters that a form passes on unchanged. */
export function Kept({ parameters }: { parameters: Parameter[] }) {
  const { links } = useVisit();
  return [...parameters, ...links.carried].map(([name, value]) => (
    <input key={`${name}=${value}`} type="hidden" name={name} value={value} />
  ));
}
