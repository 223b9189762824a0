/** Makes a search field a combobox whose options lead to records. Enter without a choice still searches. */
export function complete(input, number) {
  const list = Object.assign(document.createElement("ul"), { id: `completions-${number}`, className: "completions" });
  Object.assign(list, { role: "listbox", ariaLabel: input.ariaLabel });
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", autocomplete: "off" });
  input.setAttribute("aria-controls", list.id);
  input.form.after(list);
  let found = [];
  let active = -1;
  let pendingRequest;

  function setActive(at) {
    active = at;
    for (const [each, option] of [...list.children].entries()) option.ariaSelected = String(each === at);
    if (at < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", list.children[at].id);
  }

  function optionFor({ label, kind, href }, at) {
    const option = Object.assign(document.createElement("li"), { id: `${list.id}-${at}`, role: "option" });
    option.append(label, " ", Object.assign(document.createElement("small"), { textContent: kind }));
    // The field must not lose focus, or the list would close before the click.
    option.addEventListener("mousedown", (event) => event.preventDefault());
    option.addEventListener("click", () => location.assign(href));
    return option;
  }

  function show(completions) {
    found = completions;
    list.replaceChildren(...found.map(optionFor));
    list.hidden = found.length === 0;
    input.ariaExpanded = String(!list.hidden);
    setActive(-1);
  }

  function close() {
    pendingRequest?.abort();
    show([]);
  }

  input.addEventListener("input", () => {
    pendingRequest?.abort();
    pendingRequest = new AbortController();
    setActive(-1);
    const { signal } = pendingRequest;
    const address = new URL(input.dataset.completions, location.href);
    address.searchParams.set("q", input.value);
    const fetchCompletions = async () => show(await (await fetch(address, { signal })).json());
    setTimeout(() => fetchCompletions().catch(() => signal.aborted || show([])), 150);
  });
  input.addEventListener("blur", close);
  input.addEventListener("keydown", (event) => {
    if (list.hidden || event.isComposing) return;
    // The keys cycle through the options and -1, which is no option. Going up is going all the way round but one.
    const step = { ArrowDown: 1, ArrowUp: found.length }[event.key];
    if (step) setActive(((active + 1 + step) % (found.length + 1)) - 1);
    else if (event.key === "Escape") close();
    else if (event.key === "Enter" && active >= 0) location.assign(found[active].href);
    else return;
    event.preventDefault();
  });
  show([]);
}
