import { profilesApi } from "../../../src/api/profiles.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { t, term } from "../../language/words.ts";
import { asText } from "../values.ts";
import type { SimpleControlProps } from "./control.ts";

/** A collection's profile, from those that its institute can use. */
export function ProfileControl({ value, onChange, labelProps }: SimpleControlProps) {
  const profiles = useApiQuery(profilesApi.list, {}).data?.map(({ profile }) => profile) ?? [];
  const name = asText(value) || "sepiades";
  return (
    <>
      <select {...labelProps} className="input" value={name} onChange={({ target }) => onChange(target.value)}>
        {profiles.map((each) => (
          <option key={each.name} value={each.name}>
            {term(each.label ?? each.name)}
          </option>
        ))}
        {!profiles.some((each) => each.name === name) && <option>{name}</option>}
      </select>
      <p className="help">
        {t(
          "SEPIADES suits any photographs. Daguerreobase adds the case, mat and plate of a daguerreotype, CDWA is for pictures of works of art, and Picture Queensland for local history.",
        )}
      </p>
    </>
  );
}
