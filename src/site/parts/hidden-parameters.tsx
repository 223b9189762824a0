import type { QueryParameter } from "../links.ts";
import { usePageContext } from "../page-context.ts";

/** The parameters that a form passes on unchanged. */
export function HiddenParameters({ parameters }: { parameters: QueryParameter[] }) {
  const { links } = usePageContext();
  return [...parameters, ...links.languageParameters].map(([name, value]) => (
    <input key={`${name}=${value}`} type="hidden" name={name} value={value} />
  ));
}
