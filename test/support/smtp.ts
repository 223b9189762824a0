import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { afterFile } from "./tidy.ts";

export const SMTP_PASSWORD = "an invented smtp password";

/** A real SMTP server on loopback. It refuses mail to "nobody@…" for good, and can be stopped and started again. */
export async function smtpServer() {
  const inbox = [];
  let server;
  let port = 0;
  async function start() {
    server = new SMTPServer({
      allowInsecureAuth: true,
      disabledCommands: ["STARTTLS"],
      disableReverseLookup: true,
      onAuth: ({ username, password }, _session, done) =>
        password === SMTP_PASSWORD ? done(null, { user: username }) : done(new Error(`Wrong: ${password}`)),
      onRcptTo: ({ address }, _session, done) =>
        done(address.startsWith("nobody@") ? new Error(`No such user (${SMTP_PASSWORD})`) : undefined),
      async onData(stream, { envelope }, done) {
        inbox.push({ ...(await simpleParser(stream)), recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
      },
    });
    await new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));
    port = server.server.address().port;
  }
  const stop = () => new Promise((resolve) => server.close(resolve));
  await start();
  afterFile(stop);
  const settings = {
    host: "127.0.0.1",
    port,
    security: "none",
    login: "museum",
    password: SMTP_PASSWORD,
    sender: "photos@museum.example",
    notify: "desk@museum.example",
    siteAddress: "https://museum.example/photos/",
  };
  return { inbox, settings, start, stop };
}
