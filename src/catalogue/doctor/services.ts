// The checks of mail, single sign-on and backups.
import { SIGN_ON_CALLBACK_PATH } from "../../model/accounts/single-sign-on.ts";
import { problem } from "../../problems/problem.ts";
import { allMailServers, type MailServer } from "../../store/mail.ts";
import { outboxCounts } from "../../store/statistics.ts";
import { findInstitute } from "../access/institutes.ts";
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
