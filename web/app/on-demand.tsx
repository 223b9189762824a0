import { useQuery } from "@tanstack/react-query";
import { type ComponentType, createElement } from "react";
import { QueryStatus } from "../design/notices.tsx";
import { t } from "../language/words.ts";

/**
 * The component that a module exports under `name`, whose code is fetched when it is first shown. React's own `lazy`
 * would hold it back for 300 ms, however quickly it came.
 */
export function onDemand<Name extends string, Props extends object>(
  name: Name,
  load: () => Promise<Record<NoInfer<Name>, ComponentType<Props>>>,
): ComponentType<Props> {
  return function OnDemand(props) {
    const { data: module, isError } = useQuery({
      queryKey: ["component", name],
      queryFn: load,
      staleTime: "static",
      gcTime: Number.POSITIVE_INFINITY,
    });
    if (module) return createElement(module[name], props);
    // A browser does not try a failed module again, and after an upgrade the files have other names.
    const error = isError ? new Error(t("This screen could not be loaded.")) : null;
    return <QueryStatus for={{ error, refetch: () => location.reload() }} />;
  };
}
