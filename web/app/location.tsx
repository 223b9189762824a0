// All state that is worth a bookmark is in the address.
import { type ComponentProps, useMemo, useSyncExternalStore } from "react";
import { basePath } from "../api/client.ts";

const root = `${basePath}/staff`;

function subscribe(changed: () => void) {
  addEventListener("popstate", changed);
  return () => removeEventListener("popstate", changed);
}

/** `to` is an address within the workbench, such as "/people". */
export function navigate(to: string, { replace = false } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", root + to);
  dispatchEvent(new PopStateEvent("popstate"));
}

export function useLocation() {
  const address = useSyncExternalStore(subscribe, () => location.pathname + location.search);
  return useMemo(() => {
    const url = new URL(address, location.origin);
    return { path: url.pathname.slice(root.length) || "/", parameters: url.searchParams };
  }, [address]);
}

export type ParameterChanges = Record<string, string | readonly string[] | null | undefined>;

/** The path with the parameters, some of them changed. An empty value takes one away. */
export function urlWithParameters(path: string, parameters: URLSearchParams, changes: ParameterChanges = {}): string {
  const changed = new URLSearchParams(parameters);
  for (const [name, values] of Object.entries(changes)) {
    changed.delete(name);
    for (const value of [values].flat()) if (value) changed.append(name, value);
  }
  return changed.size > 0 ? `${path}?${changed}` : path;
}

export function Link({ to, ...rest }: { to: string } & Omit<ComponentProps<"a">, "href" | "onClick">) {
  return (
    <a
      {...rest}
      href={root + to}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        navigate(to);
      }}
    />
  );
}
