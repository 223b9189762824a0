import { usePageContext } from "../page-context.ts";

/** Copies the text of the element whose id is `of`. The script shows it, where there is a clipboard. */
export function CopyButton({ of, label }: { of: string; label?: string }) {
  const { words } = usePageContext();
  return (
    <button type="button" className="quiet" data-copy={of} data-copied={words.copied} aria-live="polite" hidden>
      {label ?? words.copy}
    </button>
  );
}
