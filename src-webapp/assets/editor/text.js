// The editor's parts are served as one module, in the order of their names. The form works without any of them.
const form = document.getElementById("post");
const body = document.getElementById("body");
const tools = document.getElementById("tools");

/** Replaces a range as typing would, so that the browser's undo still works, and selects a part of the new text. */
function replaceRange(start, end, text, selectFrom = text.length, selectTo = selectFrom) {
  body.focus();
  body.setSelectionRange(start, end);
  if (!document.execCommand("insertText", false, text)) {
    body.setRangeText(text);
    body.dispatchEvent(new Event("input", { bubbles: true }));
  }
  body.setSelectionRange(start + selectFrom, start + selectTo);
}

/** Puts text at the cursor as a paragraph of its own. */
function insertBlock(text) {
  // The cursor waits inside a new picture or link for its words, and a paragraph there would break it.
  for (const { index, 0: whole, 1: mark } of body.value.matchAll(/(!?\[[^\]\n]*]\([^)\n]*\))\n{0,2}/g)) {
    if (index < body.selectionStart && body.selectionEnd < index + mark.length) {
      body.setSelectionRange(index + whole.length, index + whole.length);
    }
  }
  const before = body.value.slice(0, body.selectionStart);
  const gap = before === "" || before.endsWith("\n\n") ? "" : before.endsWith("\n") ? "\n" : "\n\n";
  replaceRange(body.selectionStart, body.selectionEnd, `${gap}${text}\n\n`);
}

function say(words) {
  tools.querySelector(".state").textContent = words;
}

async function fetchPage(address, options) {
  const response = await fetch(address, options);
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

/** What pressing one of a form's buttons would send. */
function fieldsOf(sender, button) {
  const fields = new FormData(sender);
  fields.set(button.name, button.value);
  return fields;
}

/** The server's own words for a refusal, if the page holds any. */
function complaint(page) {
  return (page.querySelector(".problem") ?? page.querySelector(".alert"))?.textContent ?? tools.dataset.failed;
}
