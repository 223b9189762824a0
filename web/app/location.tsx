// A minimal router. State that a user may want to bookmark is kept in the URL.
import { type ComponentProps, useMemo, useSyncExternalStore } from "react";
import { basePath } from "../api/client.ts";

const workbenchPath = `${basePath}/staff`;

function subscribe(listener: () => void) {
  addEventListener("popstate", listener);
  return () => removeEventListener("popstate", listener);
}

/** `to` is an address within the workbench, such as "/people". */
export function navigate(to: string, { replace = false } = {}): void {
  if (replace) history.replaceState(null, "", workbenchPath + to);
  else history.pushState(null, "", workbenchPath + to);
  dispatchEvent(new PopStateEvent("popstate"));
}

export function useLocation() {
  const address = useSyncExternalStore(subscribe, () => location.pathname + location.search);
  return useMemo(() => {
    const url = new URL(address, location.origin);
    return { path: url.pathname.slice(workbenchPath.length) || "/", parameters: url.searchParams };
  }, [address]);
}

export type ParameterChanges = Record<string, string | readonly string[] | null | undefined>;

/** Builds a URL from `path` and `parameters` with `changes` applied. An empty value removes the parameter. */
export function urlWithParameters(path: string, parameters: URLSearchParams, changes: ParameterChanges = {}): string {
  const changed = new URLSearchParams(parameters);
  for (const [name, values] of Object.entries(changes)) {
    changed.delete(name);
    for (const value of [values].flat()) {
      if (value) changed.append(name, value);
    }
  }
  return changed.size > 0 ? `${path}?${changed}` : path;
}

export function Link({ to, ...rest }: { to: string } & Omit<ComponentProps<"a">, "href" | "onClick">) {
  return (
    <a
      {...rest}
      href={workbenchPath + to}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        navigate(to);
      }}
    />
  );
}

/** Whether the site is served at an address that other computers cannot reach. */
export const isLocalAddress = () => /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
