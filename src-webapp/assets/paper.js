// On a page to print, a change applies at once and a button opens the browser's dialog.
const form = document.querySelector(".paper-options");
const focusKey = "paper-focus";
form.querySelector("[type=submit]").hidden = true;
Object.assign(form.querySelector("[type=button]"), { hidden: false, onclick: () => print() });
form.addEventListener("change", (event) => {
  sessionStorage.setItem(focusKey, event.target.id);
  form.requestSubmit();
});
const changed = document.getElementById(sessionStorage.getItem(focusKey));
sessionStorage.removeItem(focusKey);
changed?.closest("details")?.setAttribute("open", "");
changed?.focus();
