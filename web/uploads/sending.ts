import { useEffect, useState } from "react";
import { importLimits } from "../../src/model/api/imports.ts";
import { CSRF_HEADER, type InputOf, type OutputOf, problemSchema, type Route } from "../../src/model/api/route.ts";
import { ApiError, addressOf, asError } from "../api/client.ts";
import { noticeSignOut } from "../api/hooks.ts";
import { sizeInWords } from "../design/words.ts";
import type { Dropped } from "./dropping.tsx";

/** `fetch` cannot say how much of a body it has sent. */
function upload<Declared extends Route>(
  route: Declared,
  input: InputOf<Declared>,
  file: File,
  onSent: (bytes: number) => void,
) {
  return new Promise<OutputOf<Declared>>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(route.method, addressOf(route, input));
    request.setRequestHeader(CSRF_HEADER, "1");
    request.setRequestHeader("content-type", "application/octet-stream");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded }) => onSent(loaded);
    request.onerror = () => reject(new ApiError(0, "the connection broke, or the file cannot be read. Add it again."));
    request.onload = () => {
      const { status, response } = request;
      if (status === 200) return resolve(response);
      reject(new ApiError(status, problemSchema.safeParse(response).data?.message ?? `the server answered ${status}.`));
    };
    request.send(file);
  });
}

const IDLE = { files: 0, filesSent: 0, bytes: 0, bytesSent: 0 };

/** Sends files one after another, so that they keep their order. One that fails is named, and the rest go on. */
export function useSending() {
  const [tally, setTally] = useState(IDLE);
  const [failures, setFailures] = useState<string[]>([]);
  const busy = tally.filesSent < tally.files;
  useEffect(() => {
    const hold = (event: Event) => busy && event.preventDefault();
    addEventListener("beforeunload", hold);
    return () => removeEventListener("beforeunload", hold);
  }, [busy]);

  async function send<Declared extends Route>(
    route: Declared,
    inputFor: (name: string) => InputOf<Declared>,
    files: Dropped[],
    then?: () => Promise<unknown>,
  ) {
    const bytes = files.reduce((sum, { file }) => sum + file.size, 0);
    setFailures([]);
    setTally((was) => {
      const from = was.filesSent < was.files ? was : IDLE;
      return { ...from, files: from.files + files.length, bytes: from.bytes + bytes };
    });
    const answers: OutputOf<Declared>[] = [];
    for (const { name, file } of files) {
      let counted = 0;
      const count = (sent: number, whole = 0) => {
        const more = sent - counted;
        counted = sent;
        setTally((was) => ({ ...was, bytesSent: was.bytesSent + more, filesSent: was.filesSent + whole }));
      };
      try {
        if (file.size > importLimits.fileBytes) throw new Error(`it is over ${sizeInWords(importLimits.fileBytes)}.`);
        answers.push(await upload(route, inputFor(name), file, count));
      } catch (error) {
        noticeSignOut(error);
        const cause = asError(error).message;
        setFailures((was) => [...was, cause.includes(name) ? cause : `${name}: ${cause}`]);
      }
      // The screen is read again while the meter still shows, so that it does not flash what it held before.
      if (file === files.at(-1)?.file) await then?.();
      count(file.size, 1);
    }
    return answers;
  }
  return { ...tally, busy, failures, send };
}

export type Sending = ReturnType<typeof useSending>;
