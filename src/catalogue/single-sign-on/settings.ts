// The settings of single sign-on come from the environment, so the client's secret is in no database and no archive.
import { type Role, userRoles } from "../../model/accounts/roles.ts";
import { isLoopbackHost } from "../../model/addresses/loopback.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";

export interface GroupRule {
  group: string;
  role: Role;
  /** A name or an id. Needed where the catalogue holds several. */
  institute?: string;
}

export interface SignOnSettings {
  issuer: string;
  clientId: string;
  /** A function, so that printing the settings shows no secret. */
  clientSecret(): string;
  rules: GroupRule[];
  groupsClaim: string;
  scope?: string;
  /** What staff call the provider, for the button. */
  name: string;
}

export type Environment = Readonly<Record<string, string | undefined>>;

const PREFIX = "FOTOTECA_OIDC_";
const REQUIRED = ["ISSUER", "CLIENT_ID", "CLIENT_SECRET", "ROLES"];

/** The last "=" counts, since a directory's group names hold others: cn=photos,ou=groups. */
function parseRule(text: string): GroupRule {
  const [, group, roleName, institute] = text.match(/^(.*\S)\s*=\s*(\w+)(?:\s*@\s*(.+))?$/) ?? [];
  const role = userRoles.find((each) => each === roleName?.toLowerCase());
  if (!group || !role) throw new Refusal(problem("sign-on-rule-invalid", { rule: text, roles: userRoles }));
  // With commas between the rules, all but the last would pass for part of one group's name.
  if (new RegExp(`=\\s*(${userRoles.join("|")})\\s*(@.*)?,`, "i").test(group))
    throw new Refusal(problem("sign-on-rule-invalid", { rule: text, roles: userRoles }));
  return { group, role, institute };
}

function parseIssuer(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isProtected = url?.protocol === "https:" || (url?.protocol === "http:" && isLoopbackHost(url.hostname));
  if (!url || !isProtected || url.username || url.search || url.hash)
    throw new Refusal(problem("sign-on-issuer-invalid"));
  // Given the discovery document's own address, the client would not check whose document it is.
  return text.replace(/\/\.well-known\/openid-configuration$/, "");
}

/** Nothing if single sign-on is off. */
export function readSignOnSettings(environment: Environment): SignOnSettings | undefined {
  const value = (name: string) => environment[PREFIX + name]?.trim() ?? "";
  const missing = REQUIRED.filter((name) => value(name) === "");
  if (missing.length === REQUIRED.length) return undefined;
  if (missing.length > 0)
    throw new Refusal(problem("sign-on-setting-missing", { names: missing.map((name) => PREFIX + name) }));
  const issuer = parseIssuer(value("ISSUER"));
  const ruleTexts = value("ROLES")
    .split(/[;\n]/)
    .map((text) => text.trim());
  return {
    issuer,
    clientId: value("CLIENT_ID"),
    clientSecret: () => value("CLIENT_SECRET"),
    rules: ruleTexts.filter(Boolean).map(parseRule),
    groupsClaim: value("GROUPS_CLAIM") || "groups",
    scope: value("SCOPE") || undefined,
    name: value("NAME") || new URL(issuer).hostname,
  };
}
