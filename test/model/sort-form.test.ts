import { expect, test } from "vitest";
import { sortFormOf } from "../../src/model/names/sort-form.ts";

test.each([
  ["Anna Zellmoor", "Zellmoor, Anna"],
  ["Zellmoor, Anna", "Zellmoor, Anna"],
  ["Piet van der Oorn", "Oorn, Piet van der"],
  ["Oorn, Piet van der", "Oorn, Piet van der"],
  ["van der Oorn, Piet", "Oorn, Piet van der"],
  ["Louis De Clercq", "De Clercq, Louis"],
  ["Van Orrin", "Orrin, Van"],
  ["Luc d'Arbino", "Arbino, Luc d'"],
  ["José Varn y Orrin", "Varn y Orrin, José"],
  ['Tam "Teenie" Orrin, Jr.', "Orrin, Tam Jr."],
  ["Tam Orrin III", "Orrin, Tam III"],
  ["Mira Sen", "Sen, Mira"],
  ["T.L.Quill", "Quill, T.L."],
  ["Quill T. L.", "Quill T. L."],
  ["Nadar", "Nadar"],
  ["The Varn Gallery", "Varn Gallery"],
  ["Edith Marrow Foundation", "Edith Marrow Foundation"],
  ["Familie Marrow", "Marrow"],
  ["山田 太郎", "山田 太郎"],
])("%s is filed as %s", (name, expected) => expect(sortFormOf({ name, type: "person" })).toBe(expected));

test("a stated type and a cataloguer's own form count first", () => {
  expect(sortFormOf({ name: "Black Star", type: "corporation" })).toBe("Black Star");
  expect(sortFormOf({ name: "Ana Varn Orrin", sortName: "Varn Orrin, Ana" })).toBe("Varn Orrin, Ana");
});
