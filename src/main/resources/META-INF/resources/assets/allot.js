// Conveniences only: every page works without this script.
'use strict';

const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ł', 'l');

const wordsOf = (row) => {
  const fields = [...row.querySelectorAll('input[type=text]')];
  return plain(fields.length ? fields.map((field) => field.value).join(' ') : row.textContent);
};

// <input data-filter="ID"> hides the rows of that table which do not hold what is typed.
for (const input of document.querySelectorAll('[data-filter]')) {
  const groups = document.getElementById(input.dataset.filter).tBodies;
  const rows = groups.length > 1 ? [...groups] : [...groups[0].rows];
  const filter = () => {
    const wanted = plain(input.value.trim());
    rows.forEach((row) => (row.hidden = !wordsOf(row).includes(wanted)));
  };
  input.addEventListener('input', filter);
  input.addEventListener('keydown', (event) => event.key === 'Enter' && event.preventDefault());
  input.closest('[hidden]').hidden = false;
  const picked = rows.find((row) => row.matches('.picked'));
  if (picked) {
    input.value = picked.querySelector('input').value;
    rows.forEach((row) => (row.hidden = row !== picked && !row.querySelector('.error')));
  }
}

for (const button of document.querySelectorAll('[data-unfold]')) {
  const tables = document.getElementById(button.dataset.unfold).querySelectorAll('details');
  button.hidden = tables.length === 0;
  button.addEventListener('click', () => {
    const open = button.ariaPressed !== 'true';
    button.ariaPressed = open;
    tables.forEach((details) => (details.open = open));
  });
}

for (const button of document.querySelectorAll('[data-back]')) {
  button.hidden = history.length < 2;
  button.addEventListener('click', () => history.back());
}

for (const field of document.querySelectorAll('[data-select]')) {
  field.addEventListener('focus', () => field.select());
}

// Paper cannot unfold anything.
addEventListener('beforeprint', () => {
  const folded = document.querySelectorAll('details:not([open])');
  folded.forEach((details) => (details.open = true));
  addEventListener('afterprint', () => folded.forEach((details) => (details.open = false)), { once: true });
});

// A part of a page, drawn by the server. Anything else, such as the sign-in page, gives null.
const fragment = async (address) => {
  const answer = await fetch(address, { redirect: 'manual' }).catch(() => null);
  return answer?.ok ? answer.text() : null;
};

// <form data-unsaved> warns before what was typed in it is left behind.
for (const form of document.querySelectorAll('[data-unsaved]')) {
  form.addEventListener('input', () => {
    form.dataset.unsaved = 'true';
    document.getElementById('unsaved')?.removeAttribute('hidden');
  });
  form.addEventListener('submit', () => (form.dataset.unsaved = 'false'));
  addEventListener('beforeunload', (event) => form.dataset.unsaved === 'true' && event.preventDefault());
}

// data-confirm, on a form or on one of its buttons, asks first.
addEventListener('submit', (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !confirm(question)) {
    event.preventDefault();
    event.stopPropagation();
  }
}, { capture: true });

const retype = (cell, text) => {
  cell.value = text;
  cell.dispatchEvent(new Event('input', { bubbles: true }));
};

// Each cell of the table editor shows how it is read while it is typed.
for (const cell of document.querySelectorAll('#editor [data-column]')) {
  const reading = document.getElementById(`${cell.id}-read`);
  let pause;
  const read = async () => {
    const typed = cell.value;
    const query = new URLSearchParams({ row: cell.closest('tbody').dataset.row, column: cell.dataset.column, typed });
    query.set('version', cell.form.elements.version.value);
    const html = await fragment(`${cell.form.getAttribute('action')}/cell?${query}`);
    if (typed === cell.value) {
      reading.innerHTML = html ?? '';
      cell.setAttribute('aria-invalid', Boolean(reading.querySelector('.error')));
    }
  };
  cell.addEventListener('input', () => {
    clearTimeout(pause);
    pause = setTimeout(read, 350);
  });
  cell.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && cell.tagName === 'TEXTAREA') {
      event.preventDefault();
      cell.form.requestSubmit();
    }
  });
  reading.addEventListener('click', (event) => {
    if (event.target.dataset.meant) {
      event.preventDefault();
      retype(cell, event.target.dataset.meant);
      cell.focus();
    }
  });
}

// <select data-adds="ID"> adds a value to those that the cell lists, or replaces a cell that lists none.
for (const picker of document.querySelectorAll('[data-adds]')) {
  const cell = document.getElementById(picker.dataset.adds);
  const values = [...picker.options].slice(1).map((option) => option.text);
  picker.hidden = false;
  picker.addEventListener('change', () => {
    const lists = picker.dataset.several === 'true' && values.some((value) => cell.value.includes(value));
    retype(cell, lists ? `${cell.value}; ${picker.value}` : picker.value);
    picker.value = '';
  });
}

// A row's note is about the person and the lot that it named when the page was drawn.
document.addEventListener('input', (event) => {
  if (event.target.matches('select, [name$="/id"]')) {
    (event.target.closest('tr') ?? document).querySelectorAll('.row-note').forEach((note) => note.replaceChildren());
  }
});

// <div data-awaits="ADDRESS"> is a long run's progress, replaced until the run has ended.
const follow = async (progress) => {
  const place = progress.parentElement;
  const html = await fragment(progress.dataset.awaits);
  if (html !== null) {
    place.innerHTML = html;
    place.querySelectorAll('[data-awaits]').forEach(follow);
  }
};
document.querySelectorAll('[data-awaits]').forEach(follow);
