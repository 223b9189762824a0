import { navigate, type ParameterChanges, urlWithParameters, useLocation } from "../../app/location.tsx";

/** A list's search text and other parameters, kept in the URL. */
export function useListParameters() {
  const { path, parameters } = useLocation();
  const change = (changes: ParameterChanges) =>
    navigate(urlWithParameters(path, parameters, changes), { replace: true });
  return { parameters, change, text: parameters.get("q") ?? "" };
}

export function SearchBox({ label }: { label: string }) {
  const { text, change } = useListParameters();
  return (
    <input
      type="search"
      className="input names-search"
      aria-label={label}
      placeholder={label}
      maxLength={200}
      value={text}
      onChange={({ target }) => change({ q: target.value, page: null })}
    />
  );
}
