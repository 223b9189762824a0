import type { Messages } from "../message.ts";

/** What `fototeca doctor` finds, good and bad. Each fault ends with its remedy. */
export const doctorMessages = {
  "doctor-check-broke": "{cause}. Mend that, and run this again.",
  "doctor-needs-database": "This needs the database.",
  "doctor-needs-catalogue": "This needs the files, and a sound database of the current format.",
  "doctor-needs-base-url": "This needs a base URL that leads to the server.",

  "doctor-database-sound": "{name} is of the current format, and its pages are sound.",
  "doctor-database-answers": "{name} answers, and is of the current format. fototeca verify reads all of it.",
  "doctor-no-catalogue":
    "There is no catalogue in {name}, or this user may not see it. Give the server's --catalogue or FOTOTECA_CATALOGUE, and run this as its user.",
  "doctor-sqlite-unusable":
    "The database in {folder} cannot be read: {cause}. Check that this user owns the folder. If the file is damaged, keep a copy of it and restore a backup.",
  "doctor-postgres-unusable":
    "{cause}. Check that PostgreSQL is running, and that psql can connect with the same address from this machine.",
  "doctor-format-old":
    "{name} has format {format}, and the next start migrates it to {latestFormat}. Make a backup first, and stop every older Fototeca.",
  "doctor-not-writable":
    "This user cannot write to {path}. Run this as the server's user, or give that user the folder with chown -R.",

  "doctor-files-ok":
    "{place} can be read{count, plural, =0 {} one {, and has the newest scan} other {, and has the newest # scans}}.",
  "doctor-scans-missing":
    "{place} lacks {missing} of the newest {count} scans. If the catalogue was moved, bring its originals and derived folders too. fototeca verify lists all that is missing.",
  "doctor-disk-ok": "{free, number} GB are free for {folder}.",
  "doctor-disk-low":
    "Only {free, number} GB are free for {folder}, and {minFree, number} are wanted. Make room or enlarge the disk: on a full one, nothing can be saved.",

  "doctor-no-base-url":
    "None is given, which suits one computer. For a network, set FOTOTECA_BASE_URL for the server and for this command.",
  "doctor-base-url-ok": "{base} leads to a Fototeca that has this base URL.",
  "doctor-unreachable":
    "{base} does not answer: {cause}. Check that the proxy and the server are running, the host's name, and the firewall.",
  "doctor-certificate":
    "{base} cannot be reached securely: {cause}. Give the proxy a current certificate for this name, with its chain. For a private authority, set NODE_EXTRA_CA_CERTS.",
  "doctor-redirected": "{base} redirects to {location}. Use the address that visitors end up at as the base URL.",
  "doctor-bad-gateway":
    "The proxy at {base} answers {status}, so it does not reach Fototeca. Start the server, and compare its port with the proxy's (nginx: proxy_pass).",
  "doctor-not-fototeca":
    "{base} answers {status}, and not as this Fototeca would. Check that the proxy passes this path on, that the server has the same base URL, and that it was restarted after an upgrade.",
  "doctor-server-without-base-url":
    "The server at {base} has no base URL, so its links follow each request's headers. Start it with --base-url {base}",
  "doctor-base-url-differs":
    "The server at {base} has the base URL {other}, so its links lead there. Start it with --base-url {base}",
  "doctor-no-tls":
    "{base} is not encrypted, so passwords cross the network in the clear. Put a proxy with TLS before it.",

  "doctor-no-proxy": "There is none: the base URL leads straight to the server.",
  "doctor-visitors-trusted":
    "There is none, yet the server believes this machine's X-Forwarded-For, so visitors like it can evade the limits. Start it with --trust-proxy none",
  "doctor-headers-ok": "It is trusted, and sends Host, X-Forwarded-For and X-Forwarded-Proto as it should.",
  "doctor-proxy-untrusted":
    "The server does not trust the proxy, so all visitors share one limit on requests and wrong passwords. Add the proxy's address to --trust-proxy.",
  "doctor-forwarded-for-missing":
    "It sends no X-Forwarded-For, so all visitors share one limit on requests and wrong passwords. nginx: proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;",
  "doctor-forwarded-for-unchanged":
    "It does not add the visitor to X-Forwarded-For, so visitors share one limit, and can evade it. nginx: proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;",
  "doctor-host-changed": "It replaces the Host header. nginx: proxy_set_header Host $host;",
  "doctor-forwarded-proto-wrong":
    "Its X-Forwarded-Proto is missing or wrong. nginx: proxy_set_header X-Forwarded-Proto $scheme;",
  "doctor-upload-ok": "It does not refuse an upload announced as {megabytes, number} MB.",
  "doctor-upload-refused": "It refuses an upload of {megabytes, number} MB. nginx: client_max_body_size 16g;",
  "doctor-upload-unknown": "Its limit on uploads could not be learnt: {cause}. Try a large scan in the workbench.",

  "doctor-mail-off": "No mail server is set up, so nothing is mailed. An administrator sets one at /staff/mail.",
  "doctor-mail-ok": "{host} takes the connection and the login, if there is one. No message was sent.",
  "doctor-mail-failed": "{cause} An administrator corrects the settings at /staff/mail.",
  "doctor-mail-undelivered":
    "{count, plural, one {# message has} other {# messages have}} not been delivered. /staff/mail says why, and tries again.",

  "doctor-task-ok":
    "{last, select, never {The first {task} is due, and has not finished yet.} other {The {task} is on schedule. Last success: {last}.}}",
  "doctor-task-off": "The scheduled {task} is switched off.",
  "doctor-task-not-set-up": "No {task} is scheduled. An administrator sets one up at /staff/backups.",
  "doctor-task-overdue":
    "The {task} is overdue. Last success: {last}. Keep the server running, or start one at /staff/backups.",
  "doctor-task-failed": "The last {task} failed: {cause} An administrator can try again at /staff/backups.",
  "doctor-backup-place-away":
    "The backup folder {folder} is not there. Mount its disk, or choose another place at /staff/backups.",

  "doctor-sign-on-off": "It is off: FOTOTECA_OIDC_ISSUER is not set.",
  "doctor-sign-on-ok": "{issuer} answers, and does not refuse the client. It must allow the redirect URI {redirectUri}",
  "doctor-sign-on-without-base-url":
    "{issuer} answers, but the redirect URI will follow each request's headers. Set FOTOTECA_BASE_URL.",
  "doctor-sign-on-unreachable":
    "{issuer} cannot be used: {cause}. FOTOTECA_OIDC_ISSUER must be exactly the issuer in the provider's /.well-known/openid-configuration, and this machine must reach it.",
  "doctor-sign-on-client-refused":
    "{issuer} refuses the client. Check FOTOTECA_OIDC_CLIENT_ID and FOTOTECA_OIDC_CLIENT_SECRET, and that the client may use the code flow and client_secret_post.",
  "doctor-sign-on-institute":
    "Nobody can sign in by the group {group}. {cause} In FOTOTECA_OIDC_ROLES, write GROUP=ROLE@INSTITUTE.",
} as const satisfies Messages;
