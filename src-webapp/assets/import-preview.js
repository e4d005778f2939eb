// Updates an import's preview as soon as a control changes. The form is sent as it is without a script, and replaced by
// the one in the answer.
const form = () => document.getElementById('plan');
// These make the server guess anew, so nothing else may be changed while it does.
const startsAfresh = (control) => control.closest('.source') || ['ref-sheet', 'ref-collection', 'ref-key'].includes(control.id);
let sending = false;
let waiting = null;

async function answerTo(body) {
  let response = await fetch(form().action, { method: 'POST', body });
  while (response.headers.has('Refresh')) {
    await new Promise((resume) => setTimeout(resume, 500));
    response = await fetch(response.url);
  }
  return new DOMParser().parseFromString(await response.text(), 'text/html').getElementById('plan');
}

// Keeps the folds, what is being typed, and the focus with its place on the screen.
function replaceWith(next, focusId) {
  const before = document.getElementById(focusId);
  const top = before?.getBoundingClientRect().top;
  for (const fold of form().querySelectorAll('details[id][open]')) {
    next.querySelector(`#${fold.id}`)?.setAttribute('open', '');
  }
  form().replaceWith(next);
  const after = document.getElementById(focusId);
  if (after) {
    after.closest('details')?.setAttribute('open', '');
    if (after.type === 'text') {
      after.value = before.value;
      after.setSelectionRange(before.selectionStart, before.selectionEnd);
    }
    after.focus({ preventScroll: true });
    scrollBy(0, after.getBoundingClientRect().top - top);
  }
  next.querySelector('[aria-invalid="true"]')?.closest('details')?.setAttribute('open', '');
}

async function update(button, exclusive) {
  if (sending) {
    waiting = button;
    return;
  }
  sending = true;
  const focusId = document.activeElement.id;
  const body = new URLSearchParams(new FormData(form(), button));
  form().setAttribute('aria-busy', 'true');
  form().inert = exclusive;
  const next = await answerTo(body).catch(() => null);
  sending = false;
  form().inert = false;
  if (!next) {
    // A page load shows what went wrong, and keeps what was chosen.
    form().dataset.plain = 'true';
    form().requestSubmit(button);
  } else if (waiting) {
    const again = waiting;
    waiting = null;
    update(again, false);
  } else {
    replaceWith(next, exclusive ? focusId : document.activeElement.id);
    document.getElementById('updated').textContent = next.querySelector('.alert, .problem')?.textContent
      ?? document.getElementById('updated').dataset.text;
  }
}

document.addEventListener('change', ({ target }) => {
  // The new collection's name changes nothing that is shown, and Import may be pressed next.
  if (target.form === form() && target.id !== 'name' && !target.closest('.visitor-view')) {
    update(document.getElementById('do-refresh'), Boolean(startsAfresh(target)));
  }
});

document.addEventListener('submit', (event) => {
  if (event.target === form() && !form().dataset.plain && event.submitter?.id !== 'do-run') {
    event.preventDefault();
    update(event.submitter, true);
  }
});

document.body.classList.add('live-preview');
