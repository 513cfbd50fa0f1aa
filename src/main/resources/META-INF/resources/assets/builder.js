// The forms of an own plan's settings, facts and steps. Conveniences only: each works without this script.
'use strict';

{
  const form = document.getElementById('entry-form');
  const spoken = document.getElementById('spoken');

  // <button data-asks="QUESTION"> does nothing unless the answer is yes.
  document.addEventListener('click', (event) => {
    const question = event.target.closest('[data-asks]')?.dataset.asks;
    if (question && !confirm(question)) event.preventDefault();
  });

  // A browser ignores autofocus where the address has a fragment, and takes the focus away as it scrolls there.
  addEventListener('load', () => {
    if (!form?.dataset.focus || form.contains(document.activeElement)) return;
    const refused = document.getElementById('errors') && form.querySelector('[aria-invalid=true]');
    const field = refused || document.getElementById(form.dataset.focus);
    field?.focus();
    field?.setSelectionRange?.(field.value.length, field.value.length);
  });

  document.getElementById('cancel')?.addEventListener('click', () => (form.dataset.unsaved = 'false'));

  // A link to a fact unfolds the facts, which not every browser does itself.
  const unfold = () => document.querySelector(':target')?.closest('details')?.setAttribute('open', '');
  addEventListener('hashchange', unfold);
  unfold();

  // Takes each [data-live] part from the page as the server would draw it with this change. No field is touched.
  const refresh = (drawn) => {
    for (const part of document.querySelectorAll('[data-live]')) {
      const next = drawn.getElementById(part.id);
      const unfolded = [...part.querySelectorAll('details')].map((details) => details.open);
      next?.querySelectorAll('details').forEach((details, at) => (details.open = unfolded[at] ?? false));
      if (next && next.outerHTML !== part.outerHTML) part.replaceWith(next);
    }
    for (const field of form.querySelectorAll('[aria-invalid]')) {
      field.ariaInvalid = drawn.getElementById(field.id)?.ariaInvalid ?? 'false';
    }
  };

  // A screen reader hears the mistake in the field that has the focus, or else the value.
  const announce = () => {
    const mistake = document.activeElement.closest('.input')?.querySelector('.error, .advice');
    spoken.textContent = (mistake ?? document.querySelector('#editor-value .lines'))?.innerText ?? '';
  };

  let asking = false;
  let outdated = false;
  const preview = async () => {
    outdated = true;
    if (asking) return;
    asking = true;
    outdated = false;
    const body = new FormData(form);
    body.set('do', 'check');
    body.delete('form-id');
    const answer = await fetch(form.getAttribute('action'), { method: 'POST', body, redirect: 'manual' }).catch(() => null);
    const drawn = new DOMParser().parseFromString((await answer?.text().catch(() => '')) ?? '', 'text/html');
    asking = false;
    if (outdated) {
      preview();
    } else if (drawn.getElementById('editor-value')) {
      refresh(drawn);
      if (document.getElementById('suggestions').hidden) announce();
    } else {
      document.getElementById('editor-value').textContent = spoken.textContent = spoken.dataset.offline;
    }
  };

  // Enter saves. In a table it goes down a row, as in a spreadsheet.
  const enter = (field) => {
    const cell = field.closest('td');
    const below = cell?.parentElement.nextElementSibling?.cells[cell.cellIndex].querySelector('textarea, input');
    if (cell) (below ?? document.getElementById('save')).focus();
    else form.requestSubmit(document.getElementById(field.closest('[data-presses]')?.dataset.presses ?? 'save'));
  };

  // Cells that are copied from a spreadsheet fill those from here down and to the right, if there is room for all.
  const paste = (event) => {
    const cell = event.target.closest('#cells td');
    const lines = event.clipboardData.getData('text').replace(/\r?\n$/, '').split(/\r?\n/).map((line) => line.split('\t'));
    const rows = cell ? [...cell.closest('tbody').rows].slice(cell.parentElement.sectionRowIndex) : [];
    const fields = lines.map((line, row) => line.map((_, at) => rows[row]?.cells[cell.cellIndex + at]?.querySelector('textarea, input'))).flat();
    if (fields.length > 1 && fields.every(Boolean)) {
      event.preventDefault();
      lines.flat().forEach((text, at) => (fields[at].value = text.trim()));
      form.dispatchEvent(new Event('input'));
    }
  };

  if (form?.hasAttribute('data-previews')) {
    let pause;
    // A name that is half typed while its completions are shown is no mistake yet.
    const whenChosen = () => (form.querySelector('[aria-activedescendant]') ? (pause = setTimeout(whenChosen, 200)) : preview());
    document.getElementById('check').hidden = true;
    form.addEventListener('input', () => {
      clearTimeout(pause);
      document.getElementById('editor-value').classList.add('stale');
      pause = setTimeout(whenChosen, 200);
    });
    form.addEventListener('submit', () => clearTimeout(pause));
    form.addEventListener('paste', paste);
    form.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && !event.defaultPrevented && !event.isComposing && event.target.matches('textarea, input[type=text]')) {
        event.preventDefault();
        enter(event.target);
      }
    });
  }
}
