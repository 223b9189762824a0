import { type FocusEvent, type RefObject, useLayoutEffect, useRef } from "react";
import { CARD_INPUTS } from "./card-line.tsx";

/** The field in which the next card starts. */
let resumeIn: string | undefined;

const isTouchScreen = () => matchMedia("(pointer: coarse)").matches;

export const focusedFieldName = () => document.activeElement?.closest<HTMLElement>("[data-field]")?.dataset.field;

/**
 * Puts the focus in a card as it appears, before the next key can arrive. A card starts in the field where the typing
 * began in the one before it, which suits a pass over one field as well as over all.
 */
export function useCardFocus(form: RefObject<HTMLElement | null>) {
  const firstTypedIn = useRef<string>(undefined);
  const lastInput = useRef<HTMLElement>(undefined);
  useLayoutEffect(() => {
    const inputOf = (name: string | undefined) =>
      form.current?.querySelector<HTMLInputElement>(`[data-field="${name}"] ${CARD_INPUTS}`);
    const input = inputOf(resumeIn) ?? inputOf("title") ?? form.current?.querySelector<HTMLInputElement>(CARD_INPUTS);
    // On a touch screen, the focus would bring up a keyboard for someone who may only want to look.
    const isUnasked = resumeIn === undefined && isTouchScreen();
    if (!isUnasked) input?.focus();
    // Typing replaces a short value, as it does after Tab. On first opening it is added to the end.
    const start = resumeIn !== undefined && input?.tagName === "INPUT" ? 0 : (input?.value.length ?? 0);
    if (!isUnasked) input?.setSelectionRange(start, input.value.length);
    resumeIn = undefined;
  }, [form]);
  return {
    noteTyping() {
      firstTypedIn.current ??= focusedFieldName();
    },
    noteFocus({ target }: FocusEvent<HTMLElement>) {
      if (target.matches(CARD_INPUTS)) lastInput.current = target;
    },
    /** Call from a button below the card, so that the typing can go on where it was. */
    restore() {
      (isTouchScreen() ? form.current : lastInput.current)?.focus();
    },
    /** Call before going to another card. */
    leave() {
      resumeIn = firstTypedIn.current ?? focusedFieldName();
    },
  };
}
