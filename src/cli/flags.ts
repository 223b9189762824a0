import { InvalidArgumentError, Option } from "commander";

export const wholeNumber = (least: number, most: number) => (text: string) => {
  const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
};

export const year = wholeNumber(-9999, 9999);

export const dateOrderFlag = () =>
  new Option("--date-order <order>", "whether 01/02/1950 has the day or the month first").choices(["dmy", "mdy"]);

export const centuryFlag = () =>
  new Option("--century <year>", "the first of the hundred years that two-digit years fall in").argParser(
    wholeNumber(0, 9900),
  );

export const baseUrlFlag = () =>
  new Option("--base-url <url>", "the site's public address, sub-path included").env("FOTOTECA_BASE_URL");
