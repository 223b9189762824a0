import "./uploads.css";
import { type DragEvent, type ReactNode, useState } from "react";
import { FileTrigger } from "react-aria-components";
import { withoutClutter } from "../../src/model/clutter.ts";
import { showFailure } from "../api/undoable.ts";
import { Button, type ButtonTone } from "../design/button.tsx";
import type { IconName } from "../design/icon.tsx";
import { t } from "../language/words.ts";

/** A file whose `name` is its path within the dropped folder. */
export interface DroppedFile {
  name: string;
  file: File;
}

type OnFiles = (files: DroppedFile[]) => unknown;

const naturalOrder = new Intl.Collator("en", { numeric: true });

/** Drops system files and sorts the rest by name, which puts a recto before its verso. */
function filterAndSort(files: DroppedFile[]): DroppedFile[] {
  const wanted = new Set(withoutClutter(files.map(({ name }) => name)));
  return files.filter(({ name }) => wanted.has(name)).sort((a, b) => naturalOrder.compare(a.name, b.name));
}

async function filesUnder(entry: FileSystemEntry): Promise<DroppedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: DroppedFile[] = [];
  // readEntries returns at most 100 entries per call, and an empty list at the end.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found;
    for (const each of entries) found.push(...(await filesUnder(each)));
  }
}

async function filesIn({ items }: DataTransfer): Promise<DroppedFile[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesUnder(entry);
    const file = item.getAsFile();
    return file ? [{ name: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

/** Props that make an element accept dropped files and folders. It has `data-over` while they are dragged over it. */
export function useDrop(onFiles: OnFiles) {
  const [isOver, setOver] = useState(false);
  const withFiles = (handler: (event: DragEvent) => void) => (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    handler(event);
  };
  return {
    "data-over": isOver || undefined,
    onDragOver: withFiles(() => setOver(true)),
    onDragLeave: () => setOver(false),
    onDrop: withFiles(({ dataTransfer }) => {
      setOver(false);
      filesIn(dataTransfer).then((files) => onFiles(filterAndSort(files)), showFailure);
    }),
  };
}

interface ChooseProps {
  folder?: boolean;
  tone?: ButtonTone;
  icon?: IconName;
  onFiles: OnFiles;
  children: string;
}

export function ChooseFiles({ folder, onFiles, ...button }: ChooseProps) {
  const choose = (files: FileList | null) =>
    onFiles(filterAndSort([...(files ?? [])].map((file) => ({ name: file.webkitRelativePath || file.name, file }))));
  return (
    <FileTrigger allowsMultiple acceptDirectory={folder} onSelect={choose}>
      <Button {...button} />
    </FileTrigger>
  );
}

export function DropZone({ large, onFiles, children }: { large?: boolean; onFiles: OnFiles; children: ReactNode }) {
  return (
    <div className={`drop-zone${large ? " large" : ""}`} {...useDrop(onFiles)}>
      {children}
      <div className="row">
        <ChooseFiles tone={large ? "primary" : "plain"} onFiles={onFiles}>
          {t("Choose files")}
        </ChooseFiles>
        <ChooseFiles folder onFiles={onFiles}>
          {t("Choose a folder")}
        </ChooseFiles>
      </div>
    </div>
  );
}
