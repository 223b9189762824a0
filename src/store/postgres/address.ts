import { Refusal } from "../../model/refusal.ts";

/** Anything that looks like an address, so that a mistyped one never becomes a folder with a password in its name. */
export const isAddress = (place: string) => /^[a-z][a-z0-9+.:-]+:\/\/|^postgres(ql)?:/i.test(place);

/** The address as it may be printed: without its password, which may also stand among its parameters. */
export function printable(address: string): string {
  const url = /^postgres(ql)?:\/\//i.test(address) && URL.canParse(address) ? new URL(address) : undefined;
  // After a bare / ? or # in a password, the rest of it would pass for the database's name.
  if (!url || `${url.pathname}${url.search}${url.hash}`.includes("@")) {
    throw new Refusal(
      "A catalogue is a folder, or postgres://USER:PASSWORD@HOST:PORT/DATABASE. " +
        "In a password, write / ? # @ as %2F %3F %23 %40.",
    );
  }
  return `postgres://${url.username && `${url.username}@`}${url.host}${url.pathname}`;
}
