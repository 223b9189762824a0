import { use, useEffect, useEffectEvent } from "react";
import { ComboBoxStateContext } from "react-aria-components";

interface Props {
  pickCount: number;
  /** For an input that a pick empties: text in it means that the next search has begun. */
  unlessTyping?: boolean;
}

/** Closes a combo box's list after each pick. Where the input is controlled, React Aria leaves it open or reopens it. */
export function CloseAfterPick({ pickCount, unlessTyping = false }: Props) {
  const state = use(ComboBoxStateContext);
  const close = useEffectEvent(() => {
    const isTyping = unlessTyping && state?.inputValue !== "";
    if (!isTyping) state?.setOpen(false);
  });
  useEffect(() => {
    const timer = pickCount > 0 ? setTimeout(() => close()) : undefined;
    return () => clearTimeout(timer);
  }, [pickCount]);
  return null;
}
