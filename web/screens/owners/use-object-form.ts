import { useMutation } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { type FieldTexts, ownApi } from "../../../src/api/owners.ts";
import { callApi } from "../../api/client.ts";
import { refetchAll } from "../../api/hooks.ts";

const SAVE_DELAY_MS = 2000;

/** Saves after a pause in typing and on leaving, since a phone may drop the page while its camera is open. */
export function useObjectForm(id: string) {
  const [typed, setTyped] = useState<FieldTexts>({});
  const [isSaved, setSaved] = useState(true);
  const latest = useRef({ typed, isSaved });
  latest.current = { typed, isSaved };
  const save = useMutation({
    // One after the other, so that an older save cannot overtake a submission.
    scope: { id },
    mutationFn: (input: { fields: FieldTexts; submit: boolean }) => callApi(ownApi.save, { id, ...input }),
    onSuccess(_saved, { fields }) {
      if (fields === latest.current.typed) setSaved(true);
      return refetchAll();
    },
  });
  const { mutate } = save;
  useEffect(() => {
    if (isSaved) return;
    const timer = setTimeout(() => mutate({ fields: typed, submit: false }), SAVE_DELAY_MS);
    return () => clearTimeout(timer);
  }, [typed, isSaved, mutate]);
  useEffect(() => {
    const saveNow = () => {
      if (!latest.current.isSaved) mutate({ fields: latest.current.typed, submit: false });
    };
    document.addEventListener("visibilitychange", saveNow);
    return () => {
      document.removeEventListener("visibilitychange", saveNow);
      saveNow();
    };
  }, [mutate]);
  return {
    typed,
    isSaved,
    error: save.error,
    isSubmitting: save.isPending && save.variables.submit,
    change(changed: FieldTexts) {
      setTyped((before) => ({ ...before, ...changed }));
      setSaved(false);
    },
    /** Saves first, so that nothing typed is lost where the submission is refused. */
    submit(onSubmitted: () => void) {
      const handIn = () => mutate({ fields: typed, submit: true }, { onSuccess: onSubmitted });
      mutate({ fields: typed, submit: false }, { onSuccess: handIn });
    },
  };
}
