import { type RefObject, useEffect, useState } from "react";

/** The parts of a group have no room for their help, so that of the focused one shows here. */
export function FocusHelp({ form }: { form: RefObject<HTMLElement | null> }) {
  const [help, setHelp] = useState("");
  useEffect(() => {
    const show = () => {
      const field = form.current?.querySelector(".parts :focus")?.closest(".field");
      setHelp(field?.querySelector(".help")?.textContent ?? "");
    };
    show();
    addEventListener("focusin", show);
    return () => removeEventListener("focusin", show);
  }, [form]);
  // The input is described by the same words already.
  return (
    <p className="focus-help" aria-hidden="true">
      {help}
    </p>
  );
}
