/** Has the browser download the address, and stay on this page. */
export const saveFile = (href: string) => Object.assign(document.createElement("a"), { href, download: "" }).click();
