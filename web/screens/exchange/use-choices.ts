import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { type ImportChoices, type ImportSession, importsApi } from "../../../src/api/imports.ts";
import { callApi } from "../../api/client.ts";
import { refetchAll } from "../../api/hooks.ts";

/** An import's choices as they stand on screen. The mutation's `scope` keeps the saves in order. */
export function useChoices({ id, choices: saved }: ImportSession) {
  const [choices, setChoices] = useState(saved);
  const save = useMutation({
    scope: { id },
    async mutationFn({ check, ...made }: { choices: ImportChoices; check?: boolean }) {
      await callApi(importsApi.choose, { id, ...made });
      if (check) await callApi(importsApi.start, { id, task: "check" }).then(refetchAll);
    },
  });
  return { choices, setChoices, save };
}
