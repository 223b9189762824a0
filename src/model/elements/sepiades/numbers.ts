/** The number of a part of the group numbered `base`, on the levels where SEPIADES has that group. */
export const subNumber = (base: string | undefined, rest: string) => base && `${base}.${rest}`;
