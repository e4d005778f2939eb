// Suggests results below the site's search box while one types. Without it, the box is a plain form.
const PAUSE_MILLIS = 120;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function suggestBelow(box) {
  const list = element("div", { id: "site-suggestions", role: "listbox", ariaLabel: box.labels[0].textContent, hidden: true });
  let request;
  let active = -1;

  function activate(index) {
    active = index;
    [...list.children].forEach((option, at) => (option.ariaSelected = at === index));
    box.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
  }

  function show(found) {
    list.replaceChildren(...found.map(({ title, url, section, picture }, at) =>
      element("a", { id: `site-suggestion-${at}`, role: "option", href: url, tabIndex: -1 },
        element("span", { dir: "auto" }, title, element("small", {}, section)),
        picture && element("img", { src: picture, alt: "" }))));
    list.hidden = found.length === 0;
    box.ariaExpanded = !list.hidden;
    activate(-1);
  }

  async function ask(signal) {
    await new Promise((waited) => setTimeout(waited, PAUSE_MILLIS));
    const answer = await fetch(`${box.form.action}/suggestions?q=${encodeURIComponent(box.value)}`, { signal });
    show(await answer.json());
  }

  function close() {
    request?.abort();
    show([]);
  }

  Object.assign(box, { role: "combobox", ariaExpanded: false, ariaAutoComplete: "list", autocomplete: "off" });
  box.setAttribute("aria-controls", list.id);
  box.form.append(list);
  box.addEventListener("input", () => {
    request?.abort();
    request = new AbortController();
    if (box.value.trim().length < 2) {
      close();
    } else {
      // Suggestions are a comfort: if they fail, the form still searches.
      ask(request.signal).catch(() => {});
    }
  });
  box.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = list.children.length + 1;
    if (step) {
      event.preventDefault();
      activate(((active + 1 + step + stops) % stops) - 1);
    } else if (event.key === "Enter" && active >= 0) {
      event.preventDefault();
      list.children[active].click();
    } else if (event.key === "Escape") {
      close();
    }
  });
  box.addEventListener("blur", close);
  // The box keeps the focus, or the list would be gone before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
}

const box = document.getElementById("site-search") ?? document.querySelector("main .search [name=q]");
if (box) {
  suggestBelow(box);
}

