// What is typed is kept in this browser until the server has confirmed a save, which it does with a notice.
const KEPT_FIELDS = ["title", "body", "tags", "excerpt"];
const SENT = "vitrine sent";
const NAME_LENGTH = 60;

/** Each form for a new post has a key of its own, and takes over the text of the one that this tab showed before. */
function ownKey(pageKey) {
  const formId = form.elements["ref-form"]?.value;
  if (!formId) {
    return pageKey;
  }
  const key = `${pageKey} ${formId}`;
  moveKept(sessionStorage.getItem(pageKey), key);
  sessionStorage.setItem(pageKey, key);
  return key;
}

function moveKept(from, to) {
  const kept = localStorage.getItem(from);
  if (kept && !localStorage.getItem(to)) {
    localStorage.setItem(to, kept);
    localStorage.removeItem(from);
  }
}

/** Only offers the new posts of other tabs, as it cannot tell whether those have been closed. */
function offerOthers(banner, pageKey, take) {
  for (const other of Object.keys(localStorage).filter((key) => `${key} `.startsWith(`${pageKey} `))) {
    const { values } = JSON.parse(localStorage.getItem(other));
    const words = (values.title || values.body).trim().slice(0, NAME_LENGTH);
    if (!words) {
      continue;
    }
    const offer = Object.assign(banner.cloneNode(true), { hidden: false });
    offer.removeAttribute("id");
    offer.querySelector("span").textContent = banner.dataset.other.replace("{0}", () => words);
    offer.querySelector(".restore").addEventListener("click", () => {
      take(JSON.parse(localStorage.getItem(other))?.values ?? values);
      localStorage.removeItem(other);
    });
    offer.querySelector(".discard").addEventListener("click", () => {
      localStorage.removeItem(other);
      offer.remove();
    });
    // Taking it later would overwrite what has been typed here.
    form.addEventListener("input", () => offer.remove(), { once: true });
    banner.before(offer);
  }
}

function startAutosave() {
  const banner = document.getElementById("autosave");
  const pageKey = `vitrine ${banner.dataset.user} ${location.pathname}`;
  const key = ownKey(pageKey);
  const fields = KEPT_FIELDS.map((name) => form.elements[name]).filter(Boolean);
  const version = form.elements.version.value;
  const fill = (values) => fields.forEach((field) => (field.value = values[field.name] ?? field.value));
  const typed = () => Object.fromEntries(fields.map((field) => [field.name, field.value]));
  const loaded = Object.fromEntries(fields.map((field) => [field.name, field.defaultValue]));
  const kept = JSON.parse(localStorage.getItem(key));

  // After a refusal or a preview, the form already holds the latest text.
  if (kept && !form.querySelector(".alert") && fields.some((field) => kept.values[field.name] !== field.defaultValue)) {
    const current = kept.version === version;
    banner.hidden = false;
    banner.querySelector("span").textContent = current ? banner.dataset.restored : banner.dataset.older;
    banner.querySelector(".restore").hidden = current;
    fill(current ? kept.values : loaded);
  } else if (!kept) {
    offerOthers(banner, pageKey, (values) => {
      fill(values);
      body.dispatchEvent(new Event("input", { bubbles: true }));
      body.focus();
    });
  }
  banner.querySelector(".restore").addEventListener("click", () => {
    fill(kept.values);
    banner.hidden = true;
  });
  banner.querySelector(".discard").addEventListener("click", () => {
    fill(loaded);
    localStorage.removeItem(key);
    banner.hidden = true;
  });
  form.addEventListener("input", () => {
    localStorage.setItem(key, JSON.stringify({ version, values: typed() }));
    say(banner.dataset.kept);
  });
  form.addEventListener("submit", (event) => {
    if (event.submitter?.name !== "do-askToDelete") {
      sessionStorage.setItem(SENT, key);
    }
  });
}

if (document.querySelector(".notice") && !document.querySelector(".alert") && sessionStorage.getItem(SENT)) {
  localStorage.removeItem(sessionStorage.getItem(SENT));
}
sessionStorage.removeItem(SENT);
if (form) {
  startAutosave();
}
