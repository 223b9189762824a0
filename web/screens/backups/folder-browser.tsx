import "./backups.css";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { FolderListing } from "../../../src/api/backups.ts";
import { Button } from "../../design/button.tsx";
import { Form, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";

interface Props {
  list(path: string | undefined): Promise<FolderListing>;
  /** Shown below the folders. `typed` is the path in the field, which may not have been opened yet. */
  children(listing: FolderListing | undefined, typed: string): ReactNode;
}

/** Walks the folders of the computer that runs Fototeca, which the browser's own dialog cannot show. */
export function FolderBrowser({ list, children }: Props) {
  const [path, setPath] = useState<string>();
  const [typed, setTyped] = useState<string>();
  const query = useQuery({ queryKey: ["server folders", path], queryFn: () => list(path), gcTime: 0 });
  const [shown, setShown] = useState<FolderListing>();
  if (query.data && query.data !== shown) setShown(query.data);
  const folders = useRef<HTMLUListElement>(null);
  const fieldValue = typed ?? query.data?.path ?? path ?? "";
  // The button that was pressed is gone with its folder.
  useEffect(() => {
    if (path !== undefined && shown) folders.current?.focus();
  }, [shown]);

  function open(next: string) {
    if (next === path) void query.refetch();
    setPath(next);
    setTyped(undefined);
  }
  const parent = shown?.parent;
  return (
    <div className="stack folder-browser">
      <Form onSubmit={() => open(fieldValue)}>
        <div className="folder-path">
          <TextInput
            label={t("Folder on the computer that runs Fototeca")}
            value={fieldValue}
            onChange={({ target }) => setTyped(target.value)}
            autoCapitalize="none"
            spellCheck={false}
          />
          <Button type="submit">{t("Open [folder]")}</Button>
        </div>
      </Form>
      <ErrorNotice error={query.error} />
      {shown && (
        <>
          <div className="row">
            <Button icon="up" isDisabled={!parent} onPress={() => parent && open(parent)}>
              {t("Folder above")}
            </Button>
            {shown.shortcuts.map((shortcut, index) => (
              <Button key={shortcut.path} tone="quiet" onPress={() => open(shortcut.path)}>
                {index === 0 ? t("Home folder") : shortcut.name}
              </Button>
            ))}
          </div>
          {shown.folders.length > 0 && (
            <ul className="folder-list" ref={folders} tabIndex={-1} aria-label={shown.path}>
              {shown.folders.map((folder) => (
                <li key={folder.path}>
                  <Button tone="quiet" icon="folder" onPress={() => open(folder.path)}>
                    <span className="truncate">{folder.name}</span>
                  </Button>
                </li>
              ))}
            </ul>
          )}
        </>
      )}
      {children(query.data, fieldValue)}
    </div>
  );
}
