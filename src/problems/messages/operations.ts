import type { Messages } from "../message.ts";

/** The settings of single sign-on and of metrics. Only whoever runs the server meets these. */
export const operationsMessages = {
  "sign-on-setting-missing": "Single sign-on is set up in part. Set {names} too.",
  "sign-on-issuer-invalid":
    "FOTOTECA_OIDC_ISSUER must be the provider's https address, such as https://login.example.org/realms/staff.",
  "sign-on-rule-invalid":
    'FOTOTECA_OIDC_ROLES has "{rule}". Write GROUP=ROLE or GROUP=ROLE@INSTITUTE, with semicolons between the rules. The roles are {roles}.',
  "sign-on-identity-taken": "That identity belongs to {login} already. Free it with: fototeca user unlink {login}",
  "metrics-token-weak":
    "FOTOTECA_METRICS_TOKEN needs {min} characters or more, and no spaces. Make one with: openssl rand -hex 24",
  "metrics-token-needed": "Send the metrics token, as Authorization: Bearer TOKEN.",
} as const satisfies Messages;
