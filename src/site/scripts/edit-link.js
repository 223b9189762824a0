// "Edit" for staff. Everyone gets the same page, so caches can share it. The workbench leaves a mark in this browser
// while someone is signed in; only then is the API asked, and it alone says whether they may edit the record.

function isMarkedAsStaff() {
  try {
    return localStorage.getItem("fototeca-signed-in") !== null;
  } catch {
    return false;
  }
}

export async function addEditLink() {
  const id = /\/records\/([0-9a-z]{16})$/.exec(location.pathname)?.[1];
  if (!id || !isMarkedAsStaff()) return;
  const response = await fetch(`../api/v1/records/${id}`).catch(() => undefined);
  if (!response?.ok) return;
  const { editable, view } = await response.json();
  if (!editable) return;
  const href = view.kind === "institute" ? "../staff/site" : `../staff/records/${id}`;
  const link = Object.assign(document.createElement("a"), {
    href,
    className: "edit-link",
    lang: "en",
    textContent: "Edit",
  });
  document.querySelector(".site-header nav")?.append(link);
}
