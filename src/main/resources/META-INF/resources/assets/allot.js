// Conveniences only: every page works without this script.
'use strict';

const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ł', 'l');

const wordsOf = (row) => {
  const fields = [...row.querySelectorAll('input[type=text]')];
  return plain(fields.length ? fields.map((field) => field.value).join(' ') : row.textContent);
};

// <input data-filter="ID"> hides the rows of that table which do not hold what is typed.
for (const input of document.querySelectorAll('[data-filter]')) {
  const rows = document.getElementById(input.dataset.filter).querySelectorAll(':scope > tbody > tr');
  const filter = () => {
    const wanted = plain(input.value.trim());
    rows.forEach((row) => (row.hidden = !wordsOf(row).includes(wanted)));
  };
  input.addEventListener('input', filter);
  input.addEventListener('keydown', (event) => event.key === 'Enter' && event.preventDefault());
  input.closest('[hidden]').hidden = false;
  // A value that came with the page is an id, and picks the one row that has it.
  const picked = [...rows].find((row) => input.value && row.querySelector('input')?.value === input.value);
  if (picked) rows.forEach((row) => (row.hidden = row !== picked && !row.querySelector('.error')));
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
