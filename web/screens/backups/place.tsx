import { type BackupPlace, backupsApi } from "../../../src/api/backups.ts";
import { callApi } from "../../api/client.ts";
import { useApiMutation } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import { formatBytes } from "../../design/format.ts";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { Section } from "../../design/page.tsx";
import { t } from "../../language/words.ts";
import { FolderBrowser } from "./folder-browser.tsx";

function PlaceDialog({ onClose }: { onClose(): void }) {
  const choose = useApiMutation(backupsApi.choosePlace);
  return (
    <Dialog title={t("Where should backups go?")} onClose={onClose}>
      <FolderBrowser list={(path) => callApi(backupsApi.folders, { path })}>
        {(_listing, path) => (
          <>
            <p className="muted">{t("Fototeca makes a folder of its own there, and touches nothing else.")}</p>
            <ErrorNotice error={choose.error} />
            <Button
              tone="primary"
              isPending={choose.isPending}
              onPress={() => choose.mutate({ path }, { onSuccess: onClose })}
            >
              {t("Keep backups here")}
            </Button>
          </>
        )}
      </FolderBrowser>
    </Dialog>
  );
}

function PlaceNotices({ place }: { place: BackupPlace | null }) {
  if (!place) return <Notice tone="caution">{t("This folder cannot be reached now. Is its disk plugged in?")}</Notice>;
  return (
    <>
      <p className="muted">{t("{size} free", { size: formatBytes(place.freeBytes) })}</p>
      {place.isOnSameDisk && (
        <Notice tone="caution">
          {t("This is the same disk as the catalogue’s. If that disk fails, you lose both. Choose another if you can.")}
        </Notice>
      )}
      {place.otherFolders.map((name) => (
        <Notice key={name}>
          {t(
            "“{name}” on this disk is from an earlier installation or another catalogue. This one never deletes those backups, so what you erase stays in them.",
            { name },
          )}
        </Notice>
      ))}
      {!place.sharesScans && (
        <Notice>
          {t(
            "On a disk of this format, such as exFAT, each backup copies every scan again. Keep only a few, or use a disk formatted as NTFS, APFS or ext4.",
          )}
        </Notice>
      )}
    </>
  );
}

/** `place` is undefined while it loads. */
export function PlaceSection({ folder, place }: { folder: string | null; place: BackupPlace | null | undefined }) {
  return (
    <Section
      title={t("Where")}
      intro={t("A USB disk or a network folder. Backups hold drafts and staff-only data, so keep them private.")}
    >
      {folder ? <p className="backup-folder">{folder}</p> : <p>{t("Choose a place, and the first backup starts.")}</p>}
      {folder && place !== undefined && <PlaceNotices place={place} />}
      <div>
        <DialogButton
          label={folder ? t("Choose another place") : t("Choose a place")}
          tone={folder ? "plain" : "primary"}
        >
          {(close) => <PlaceDialog onClose={close} />}
        </DialogButton>
      </div>
    </Section>
  );
}
