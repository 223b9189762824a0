import { useRef, useState } from "react";
import { basePath } from "../api/client.ts";
import { t } from "../language/words.ts";
import { Button } from "./button.tsx";

/** A link that staff pass on themselves. `path` is below the site's address. */
export function CopyLink({ label, path }: { label: string; path: string }) {
  const address = location.origin + basePath + path;
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  async function copy() {
    // Without HTTPS there is no clipboard to write to, and the link is left selected for Ctrl+C.
    input.current?.select();
    await navigator.clipboard?.writeText(address).then(
      () => setCopied(address),
      () => input.current?.focus(),
    );
  }
  return (
    <div className="row">
      <input ref={input} className="input" style={{ flex: "1 1 12rem" }} aria-label={label} value={address} readOnly />
      <Button onPress={copy}>
        <span aria-live="polite">{copied === address ? t("Copied") : t("Copy link")}</span>
      </Button>
    </div>
  );
}
