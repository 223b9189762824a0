import { useQuery } from "@tanstack/react-query";
import { createElement, type FunctionComponent } from "react";
import { QueryStatus } from "../design/notices.tsx";
import { t } from "../language/words.ts";

let componentCount = 0;

/**
 * A component whose code is fetched when it is first shown. React's own `lazy` would hold it back for 300 ms, however
 * quickly it came.
 */
export function onDemand<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const queryKey = ["component", ++componentCount];
  return function OnDemand(props) {
    const { data, isError } = useQuery({
      queryKey,
      queryFn: async () => ({ component: await load() }),
      staleTime: "static",
      gcTime: Number.POSITIVE_INFINITY,
    });
    if (data) return createElement(data.component, props);
    // A browser does not try a failed module again, and after an upgrade the files have other names.
    const error = isError ? new Error(t("This screen could not be loaded.")) : null;
    return <QueryStatus for={{ error, refetch: () => location.reload() }} />;
  };
}
