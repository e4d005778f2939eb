// Follows a list's own links and forms without a page load. Each state is the page at its address, so Back, reloading
// and sharing work as they do without this script.
const browse = document.getElementById("browse");
const announcer = Object.assign(document.createElement("p"), { className: "unseen", role: "status" });
let request;
let shown = location.search;

/** What identifies a control before and after the list has changed. */
function keyOf(control) {
  const place = control.closest("section")?.querySelector("h2")?.textContent ?? control.closest("[class]:not(a, button)").className;
  return control.id || `${place} ${control.rel} ${(control.querySelector("span:not(.unseen)") ?? control).textContent} ${control.title}`;
}

function controls() {
  return [...browse.querySelectorAll("a, button, select, input:not([type=hidden])")];
}

function edited(input) {
  return input.value !== input.defaultValue;
}

function replace(page) {
  const focused = controls().find((control) => control === document.activeElement);
  const key = focused && keyOf(focused);
  const section = focused?.closest("section")?.querySelector("h2")?.textContent;
  const unfolded = browse.querySelector("#unfold")?.checked;
  const scrolled = browse.querySelector(".filters > div")?.scrollTop;
  removeMap();
  browse.replaceChildren(...page.getElementById("browse").childNodes);
  document.querySelector(".seen-as")?.replaceWith(page.querySelector(".seen-as") ?? "");
  document.title = page.title;
  browse.querySelectorAll("#unfold").forEach((fold) => (fold.checked = unfolded));
  browse.querySelector(".filters > div")?.scrollTo(0, scrolled);
  const tally = browse.querySelector(".tally");
  announcer.textContent = tally?.textContent;
  if (focused?.closest(".pager")) {
    tally.tabIndex = -1;
    tally.focus({ preventScroll: true });
    browse.querySelector(".toolbar").scrollIntoView();
  } else if (focused) {
    const same = controls().find((control) => keyOf(control) === key);
    const near = controls().find((control) => section && keyOf(control).startsWith(section));
    (same ?? near ?? Object.assign(tally ?? browse, { tabIndex: -1 })).focus({ preventScroll: true });
    if (same && ["text", "search"].includes(focused.type)) {
      // The visitor may have typed on while the list was loading.
      same.value = edited(focused) ? focused.value : same.value;
      same.setSelectionRange(focused.selectionStart, focused.selectionEnd);
    }
  }
  showMap();
}

async function go(url, push) {
  request?.abort();
  const { signal } = (request = new AbortController());
  browse.ariaBusy = true;
  try {
    const answer = await fetch(url, { signal });
    const page = new DOMParser().parseFromString(await answer.text(), "text/html");
    if (!answer.ok || !page.getElementById("browse")) {
      throw new Error(answer.statusText);
    }
    if (push && url.href !== location.href) {
      history.pushState(null, "", url);
    }
    shown = location.search;
    replace(page);
    browse.ariaBusy = false;
  } catch {
    if (!signal.aborted) {
      location.assign(url);
    }
  }
}

function fold() {
  Object.assign(browse.querySelector("#unfold"), { checked: false }).focus();
}

browse.after(announcer);
browse.classList.add("live");
browse.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]:not([href^='#'])");
  if (link?.origin === location.origin && link.pathname === location.pathname && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    link.focus({ preventScroll: true });
    go(new URL(link.href), true);
  } else if (event.target.matches(".filters, .filters .done, .drawer-title")) {
    if (event.target.matches(".done")) {
      [...browse.querySelectorAll(".bounds input")].find(edited)?.form.requestSubmit();
    }
    fold();
  }
});
browse.addEventListener("submit", (event) => {
  const url = new URL(event.target.getAttribute("action"), location);
  if (url.pathname === location.pathname) {
    event.preventDefault();
    url.search = new URLSearchParams([...new FormData(event.target)].filter(([, value]) => value));
    go(url, true);
  }
});
// A range waits for Enter or a button: its controls report a change whenever they lose the focus, even in mid-number.
browse.addEventListener("change", (event) => {
  if (event.target.matches("#sort")) {
    event.target.form.requestSubmit();
  }
});
browse.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && event.target.closest(".filters")) {
    fold();
  } else if (event.target.matches({ " ": ".options a", Enter: "#unfold" }[event.key] ?? ":not(*)")) {
    event.preventDefault();
    event.target.click();
  }
});
// An open drawer covers the page, so it closes when the focus moves on.
browse.addEventListener("focusin", (event) => {
  if (event.target.closest(".found a, .toolbar")) {
    browse.querySelectorAll("#unfold").forEach((open) => (open.checked = false));
  }
});
addEventListener("popstate", () => shown === location.search || go(new URL(location), false));
showMap();
