export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const labelled = (within, label) =>
  within.getByLabel(label, { exact: true }).and((within.page?.() ?? within).locator("input, select, textarea"));
export const waitForText = (page, text) => page.getByText(text).first().waitFor();

/** Fills the first input with each label, or chooses from its list. */
export async function fill(within, values) {
  for (const [label, value] of Object.entries(values)) {
    const input = labelled(within, label).first();
    if (await input.evaluate(({ tagName }) => tagName === "SELECT")) await input.selectOption({ label: value });
    else await input.fill(value);
  }
}
