import { useEffect, useState } from "react";
import { importLimits } from "../../src/api/imports.ts";
import { type ApiRoute, CSRF_HEADER, type InputOf, type OutputOf } from "../../src/api/route.ts";
import { ApiError, apiUrl, asError, toApiError } from "../api/client.ts";
import { detectSignOut } from "../api/hooks.ts";
import { formatBytes } from "../design/format.ts";
import { t } from "../language/words.ts";
import type { DroppedFile } from "./drop-zone.tsx";

/** Uses XMLHttpRequest, because `fetch` does not report upload progress. */
function upload<Declared extends ApiRoute>(
  route: Declared,
  input: InputOf<Declared>,
  file: File,
  onSent: (bytes: number) => void,
) {
  return new Promise<OutputOf<Declared>>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(route.method, apiUrl(route, input));
    request.setRequestHeader(CSRF_HEADER, "1");
    request.setRequestHeader("content-type", "application/octet-stream");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded }) => onSent(loaded);
    request.onerror = () =>
      reject(new ApiError(0, t("the connection broke, or the file cannot be read. Add it again.")));
    request.onload = () => {
      const { status, response } = request;
      if (status === 200) resolve(response);
      else reject(toApiError(status, response));
    };
    request.send(file);
  });
}

const IDLE = { files: 0, filesSent: 0, bytes: 0, bytesSent: 0 };

/** Sends files one at a time, so that they keep their order. A failure is listed and does not stop the rest. */
export function useUploads() {
  const [progress, setProgress] = useState(IDLE);
  const [failures, setFailures] = useState<string[]>([]);
  const busy = progress.filesSent < progress.files;
  useEffect(() => {
    const warnBeforeLeaving = (event: Event) => busy && event.preventDefault();
    addEventListener("beforeunload", warnBeforeLeaving);
    return () => removeEventListener("beforeunload", warnBeforeLeaving);
  }, [busy]);

  async function send<Declared extends ApiRoute>(
    route: Declared,
    inputFor: (name: string) => InputOf<Declared>,
    files: DroppedFile[],
    afterLastFile?: () => Promise<unknown>,
  ) {
    const bytes = files.reduce((sum, { file }) => sum + file.size, 0);
    setFailures([]);
    setProgress((previous) => {
      const from = previous.filesSent < previous.files ? previous : IDLE;
      return { ...from, files: from.files + files.length, bytes: from.bytes + bytes };
    });
    const responses: OutputOf<Declared>[] = [];
    for (const { name, file } of files) {
      let bytesCounted = 0;
      const addProgress = (sent: number, filesFinished = 0) => {
        const newBytes = sent - bytesCounted;
        bytesCounted = sent;
        setProgress((previous) => ({
          ...previous,
          bytesSent: previous.bytesSent + newBytes,
          filesSent: previous.filesSent + filesFinished,
        }));
      };
      try {
        if (file.size > importLimits.fileBytes)
          throw new Error(t("it is over {size}.", { size: formatBytes(importLimits.fileBytes) }));
        responses.push(await upload(route, inputFor(name), file, addProgress));
      } catch (error) {
        detectSignOut(error);
        // Most of the server's problems name the file already.
        const cause = asError(error).message;
        setFailures((previous) => [...previous, cause.includes(name) ? cause : `${name}: ${cause}`]);
      }
      // Runs while the progress bar is still shown, so that a refetch ends before the old screen can reappear.
      if (file === files.at(-1)?.file) await afterLastFile?.();
      addProgress(file.size, 1);
    }
    return responses;
  }
  return { ...progress, busy, failures, send };
}

export type Uploads = ReturnType<typeof useUploads>;
