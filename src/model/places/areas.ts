// Countries, regions and districts. An area's code is GeoNames': "US", "US.ID" or "US.ID.057".
import { otherAreaNames } from "./area-names.ts";
import { type GazetteerEntry, placeKey } from "./entry.ts";

export interface AreaName {
  code: string;
  name: string;
}

const COUNTRY_NAME_LANGUAGES = "en de nl fr es it pt ca sv nb da fi pl cs hu ru".split(" ");
/** Where GeoNames' code for a region is the abbreviation that people write. */
const ABBREVIATED_REGION = /^(?:US|CH)\.([A-Z]{2})$/;
const AREA_WORDS =
  /\b(county|co|parish|borough|state|province|provincia|provincie|region|district|department|departement|canton|kanton|landkreis|kreis|regierungsbezirk|bezirk|kommune|kommun|lan|oblast|federation|of|de|du|des|di)\b/g;

/** "Latah County" is "Latah", and "N.Y." is "NY". */
const areaKey = (name: string) => placeKey(name).replace(AREA_WORDS, "").replaceAll(" ", "") || placeKey(name);

/** The codes of the areas that an entry lies in, the widest first. */
export const areasOf = ({ country, region, district }: GazetteerEntry) =>
  [country, `${country}.${region}`, `${country}.${region}.${district}`] as const;

export const isDistrict = (code: string) => code.split(".").length === 3;

export class Areas {
  private readonly names = new Map<string, string>();
  private readonly codesByKey = new Map<string, string[]>();

  constructor(regionsAndDistricts: readonly AreaName[]) {
    for (const { code, name } of regionsAndDistricts) {
      this.add(code, name);
      const abbreviation = ABBREVIATED_REGION.exec(code)?.[1];
      if (abbreviation) this.add(code, abbreviation);
    }
    const countries = new Set(regionsAndDistricts.map(({ code }) => code.slice(0, 2)));
    for (const language of COUNTRY_NAME_LANGUAGES) {
      const inLanguage = new Intl.DisplayNames(language, { type: "region" });
      for (const code of countries) this.add(code, inLanguage.of(code) ?? code);
    }
    for (const [code, names] of Object.entries(otherAreaNames)) {
      for (const name of names.split("|")) this.add(code, name);
    }
  }

  /** An area is shown by the first name that it is given. */
  private add(code: string, name: string): void {
    if (!this.names.has(code)) this.names.set(code, name);
    const key = areaKey(name);
    const codes = this.codesByKey.get(key) ?? [];
    if (!codes.includes(code)) this.codesByKey.set(key, [...codes, code]);
  }

  codesNamed(name: string): readonly string[] {
    return this.codesByKey.get(areaKey(name)) ?? [];
  }

  /** "Moscow, Idaho, United States". The district tells two towns of one region apart. */
  fullName(entry: GazetteerEntry, { withDistrict = false } = {}): string {
    const [country, region, district] = areasOf(entry).map((code) => this.names.get(code));
    const areas = [withDistrict ? district : undefined, region, country ?? entry.country];
    return [entry.name, ...areas.filter((name) => name && name !== entry.name)].join(", ");
  }
}
