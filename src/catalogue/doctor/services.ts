// The checks of mail, single sign-on and backups.
import { existsSync } from "node:fs";
import type { TaskStatus } from "../../api/backups.ts";
import { SIGN_ON_CALLBACK_PATH } from "../../model/accounts/single-sign-on.ts";
import { problem } from "../../problems/problem.ts";
import { allMailServers, type MailServer } from "../../store/mail.ts";
import { outboxCounts } from "../../store/statistics.ts";
import { findInstitute } from "../access/institutes.ts";
import { backupStatus } from "../backup/status.ts";
import type { Catalogue } from "../catalogue.ts";
import { trySmtpLogin } from "../mail/smtp.ts";
import { type Environment, type GroupRule, readSignOnSettings } from "../single-sign-on/settings.ts";
import { causeOf, failed, ok, type Result, skipped, warning } from "./result.ts";

async function checkMailServer(server: MailServer): Promise<Result> {
  const failure = await trySmtpLogin(server);
  if (failure) return failed(problem("doctor-mail-failed", { cause: failure.problem }));
  return ok(problem("doctor-mail-ok", { host: server.host }));
}

export async function checkMail({ store: { db } }: Catalogue): Promise<Result[]> {
  const servers = await allMailServers(db);
  if (servers.length === 0) return [skipped(problem("doctor-mail-off"))];
  const results = await Promise.all(servers.map(checkMailServer));
  const { failed: count } = await outboxCounts(db);
  return count > 0 ? [...results, warning(problem("doctor-mail-undelivered", { count }))] : results;
}

async function findUnusableRules(catalogue: Catalogue, rules: readonly GroupRule[]): Promise<Result[]> {
  const results: Result[] = [];
  for (const { group, institute } of rules) {
    await findInstitute(catalogue, institute).catch((error) =>
      results.push(failed(problem("doctor-sign-on-institute", { group, cause: causeOf(error) }))),
    );
  }
  return results;
}

/** Without a catalogue, the rules' institutes are not looked for. */
export async function checkSingleSignOn(environment: Environment, base?: string, catalogue?: Catalogue) {
  const settings = readSignOnSettings(environment);
  if (!settings) return [skipped(problem("doctor-sign-on-off"))];
  const { Provider } = await import("../single-sign-on/provider.ts");
  const provider = new Provider(settings);
  const { issuer, rules } = settings;
  const redirectUri = (base ?? "http://localhost") + SIGN_ON_CALLBACK_PATH;
  const ofProvider = await provider.acceptsClient(redirectUri).then(
    (isAccepted) => {
      if (!isAccepted) return failed(problem("doctor-sign-on-client-refused", { issuer }));
      if (!base) return warning(problem("doctor-sign-on-without-base-url", { issuer }));
      return ok(problem("doctor-sign-on-ok", { issuer, redirectUri }));
    },
    (error) => failed(problem("doctor-sign-on-unreachable", { issuer, cause: provider.describeFailure(error) })),
  );
  return [ofProvider, ...(catalogue ? await findUnusableRules(catalogue, rules) : [])];
}

function judgeTask(task: "backup" | "fixity check", { state, succeededAt, lastAttempt }: TaskStatus): Result {
  const last = succeededAt?.slice(0, 10) ?? "never";
  switch (state) {
    case "ok":
      return ok(problem("doctor-task-ok", { task, last }));
    case "off":
      return skipped(problem("doctor-task-off", { task }));
    case "not set up":
      return warning(problem("doctor-task-not-set-up", { task }));
    case "overdue":
      return failed(problem("doctor-task-overdue", { task, last }));
    case "failed":
      return failed(problem("doctor-task-failed", { task, cause: lastAttempt?.failure ?? "" }));
  }
}

export async function checkBackups(catalogue: Catalogue): Promise<Result[]> {
  const { folder, backup, fixity } = await backupStatus(catalogue);
  const results = [judgeTask("backup", backup), judgeTask("fixity check", fixity)];
  const isPlaceAway = folder !== null && backup.state !== "off" && !existsSync(folder);
  return isPlaceAway ? [failed(problem("doctor-backup-place-away", { folder })), ...results] : results;
}
