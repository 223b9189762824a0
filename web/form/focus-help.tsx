import { type RefObject, useEffect, useState } from "react";

/** Shows the help text of the focused line of a card or part of a group, since those have no room for their own. */
export function FocusHelp({ form }: { form: RefObject<HTMLElement | null> }) {
  const [help, setHelp] = useState("");
  useEffect(() => {
    const show = () => {
      const field = form.current?.querySelector(":is(.parts, .card-value) :focus")?.closest(".field, .card-line");
      setHelp(field?.querySelector(".help")?.textContent ?? "");
    };
    show();
    addEventListener("focusin", show);
    return () => removeEventListener("focusin", show);
  }, [form]);
  // Hidden from screen readers, which already get this text through the input's aria-describedby.
  return (
    <p className="focus-help" aria-hidden="true">
      {help}
    </p>
  );
}
