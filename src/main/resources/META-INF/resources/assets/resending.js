// What a browser adds to sending a form safely. The server does each form once without it.
'use strict';

{
  const PREFIX = 'allot-form:';
  const PATIENCE_MS = 10_000;
  const who = document.querySelector('.who')?.textContent;
  const returned = ['reload', 'back_forward'].includes(performance.getEntriesByType('navigation')[0]?.type);

  const isTick = (field) => field.type === 'checkbox' || field.type === 'radio';
  const state = (field) => (isTick(field) ? field.checked : field.value);
  const drawn = (field) => {
    if (field.options) {
      return ([...field.options].find((option) => option.defaultSelected) ?? field.options[0])?.value;
    }
    return isTick(field) ? field.defaultChecked : field.defaultValue;
  };
  const hash = (text) => [...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.codePointAt(0)) | 0, 0);

  // Storage may be full or forbidden, and the form works without it.
  const stored = (use) => {
    try {
      return use(sessionStorage);
    } catch {
      return null;
    }
  };

  // A second click would only replace the answer to the first.
  const ignoreSecondClick = (form) => {
    let sent = null;
    form.addEventListener('submit', (event) => {
      if (sent && sent.by === event.submitter && event.timeStamp - sent.at < PATIENCE_MS) {
        event.preventDefault();
      } else if (!event.defaultPrevented) {
        sent = { by: event.submitter, at: event.timeStamp };
      }
    });
    form.addEventListener('input', () => (sent = null));
    addEventListener('pageshow', () => (sent = null));
  };

  // After Back or a reload, what was typed returns, but only into a form that the server has drawn exactly as before.
  // So does the form's id, by which the server knows a repeat.
  const keepTyped = (form) => {
    const id = form.querySelector('[name=form-id]');
    const all = [...form.elements].filter((field) => field.name && field.matches('input, select, textarea'));
    const own = all.filter((field) => field.name !== 'csrf' && field !== id);
    const fields = own.filter((field) => !field.matches('[type=hidden], [type=password], [type=file], [readonly]'));
    const shape = JSON.stringify([who, form.getAttribute('action'), own.map((field) => [field.name, drawn(field)])]);
    const key = PREFIX + hash(shape);
    let sent = false;
    form.addEventListener('submit', () => (sent = true));
    addEventListener('pagehide', () => {
      const typed = fields.flatMap((field, at) => (state(field) === drawn(field) ? [] : [[at, state(field)]]));
      stored((storage) => (typed.length || sent ? storage.setItem(key, JSON.stringify({ id: id.value, typed })) : storage.removeItem(key)));
    });
    addEventListener('pageshow', (event) => {
      const kept = returned && !event.persisted && stored((storage) => JSON.parse(storage.getItem(key)));
      if (kept) {
        id.value = kept.id;
        sent = true;
        for (const [at, value] of kept.typed) {
          fields[at][isTick(fields[at]) ? 'checked' : 'value'] = value;
          fields[at].dispatchEvent(new Event('input', { bubbles: true }));
        }
      }
    });
  };

  for (const form of document.querySelectorAll('main form[method=post]')) {
    ignoreSecondClick(form);
    if (who && form.querySelector('[name=form-id]')) {
      keepTyped(form);
    }
  }

  document.getElementById('sign-out')?.addEventListener('click', () => {
    addEventListener('pagehide', () => stored((storage) => storage.clear()));
  });
}
