import { InvalidArgumentError, Option } from "commander";

export const integerParser = (min: number, max: number) => (text: string) => {
  const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
};

export const parseYear = integerParser(-9999, 9999);

export const dateOrderFlag = () =>
  new Option("--date-order <order>", "whether 01/02/1950 has the day or the month first").choices(["dmy", "mdy"]);

export const centuryFlag = () =>
  new Option("--century <year>", "the first of the hundred years that two-digit years fall in").argParser(
    integerParser(0, 9900),
  );

export const baseUrlFlag = () =>
  new Option("--base-url <url>", "the site's public address, sub-path included").env("FOTOTECA_BASE_URL");
