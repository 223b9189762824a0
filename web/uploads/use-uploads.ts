import { useEffect, useState } from "react";
import { importLimits } from "../../src/api/imports.ts";
import { type ApiRoute, CSRF_HEADER, errorResponseSchema, type InputOf, type OutputOf } from "../../src/api/route.ts";
import { ApiError, apiUrl, asError } from "../api/client.ts";
import { detectSignOut } from "../api/hooks.ts";
import { formatBytes } from "../design/format.ts";
import type { DroppedFile } from "./drop-zone.tsx";

/** `fetch` cannot say how much of a body it has sent. */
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
    request.onerror = () => reject(new ApiError(0, "the connection broke, or the file cannot be read. Add it again."));
    request.onload = () => {
      const { status, response } = request;
      if (status === 200) return resolve(response);
      reject(
        new ApiError(status, errorResponseSchema.safeParse(response).data?.message ?? `the server answered ${status}.`),
      );
    };
    request.send(file);
  });
}

const IDLE = { files: 0, filesSent: 0, bytes: 0, bytesSent: 0 };

/** Sends files one after another, so that they keep their order. One that fails is named, and the rest go on. */
export function useUploads() {
  const [progress, setProgress] = useState(IDLE);
  const [failures, setFailures] = useState<string[]>([]);
  const busy = progress.filesSent < progress.files;
  useEffect(() => {
    const hold = (event: Event) => busy && event.preventDefault();
    addEventListener("beforeunload", hold);
    return () => removeEventListener("beforeunload", hold);
  }, [busy]);

  async function send<Declared extends ApiRoute>(
    route: Declared,
    inputFor: (name: string) => InputOf<Declared>,
    files: DroppedFile[],
    then?: () => Promise<unknown>,
  ) {
    const bytes = files.reduce((sum, { file }) => sum + file.size, 0);
    setFailures([]);
    setProgress((previous) => {
      const from = previous.filesSent < previous.files ? previous : IDLE;
      return { ...from, files: from.files + files.length, bytes: from.bytes + bytes };
    });
    const answers: OutputOf<Declared>[] = [];
    for (const { name, file } of files) {
      let counted = 0;
      const count = (sent: number, whole = 0) => {
        const more = sent - counted;
        counted = sent;
        setProgress((previous) => ({
          ...previous,
          bytesSent: previous.bytesSent + more,
          filesSent: previous.filesSent + whole,
        }));
      };
      try {
        if (file.size > importLimits.fileBytes) throw new Error(`it is over ${formatBytes(importLimits.fileBytes)}.`);
        answers.push(await upload(route, inputFor(name), file, count));
      } catch (error) {
        detectSignOut(error);
        const cause = asError(error).message;
        setFailures((previous) => [...previous, cause.includes(name) ? cause : `${name}: ${cause}`]);
      }
      // The screen is read again while the meter still shows, so that it does not flash what it held before.
      if (file === files.at(-1)?.file) await then?.();
      count(file.size, 1);
    }
    return answers;
  }
  return { ...progress, busy, failures, send };
}

export type Uploads = ReturnType<typeof useUploads>;
