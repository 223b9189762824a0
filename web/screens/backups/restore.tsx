import { useEffect } from "react";
import { refetchAll } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Notice, QueryStatus } from "../../design/notices.tsx";
import { Page } from "../../design/page.tsx";
import { t } from "../../language/words.ts";
import { RestoreOutcome, RestoreSteps, useRestoreStatus } from "./restore-steps.tsx";

/** For the administrator of a catalogue that is still empty. */
export function RestoreScreen() {
  const { user } = useSession();
  const query = useRestoreStatus(undefined);
  const status = query.data;
  const canRestore = status?.isEmpty || status?.working;
  const outcome = status?.run?.outcome;
  const isRestored = Boolean(outcome);
  // The institute and the account are now the backup's.
  useEffect(() => {
    if (isRestored) void refetchAll();
  }, [isRestored]);
  return (
    <Page
      title={t("Restore from a backup")}
      intro={canRestore && t("The catalogue takes its name from the backup. You keep your account and your password.")}
    >
      <div className="stack restore-steps">
        {!status && <QueryStatus for={query} />}
        {status && canRestore && <RestoreSteps secret={undefined} status={status} />}
        {status && !canRestore && outcome && (
          <>
            <RestoreOutcome {...outcome} />
            <p>{t("Your user name is {login}.", { login: user.login })}</p>
            <div>
              <Link className="button primary" to="/">
                {t("Go to the catalogue")}
              </Link>
            </div>
          </>
        )}
        {status && !canRestore && !outcome && (
          <Notice>
            {t("This catalogue is in use, and a restore never overwrites anything. Restore in a new installation.")}
          </Notice>
        )}
      </div>
    </Page>
  );
}
