// Conveniences only: the pages of clauses work without this script.
'use strict';

for (const all of document.querySelectorAll('#tick-all')) {
  all.hidden = false;
  all.addEventListener('change', () => {
    all.form.querySelectorAll('tr:not([hidden]) [name=clause]').forEach((box) => (box.checked = all.checked));
  });
}

for (const button of document.querySelectorAll('[data-splits]')) {
  button.addEventListener('click', () => {
    document.getElementById('caret').value = document.getElementById(button.dataset.splits).selectionStart;
  });
}

// The parts of a renumbered clause follow it: 4.1 becomes 5.1.
const numbers = [...document.querySelectorAll('.passage-id')];
numbers.forEach((field, place) => {
  let was = field.value;
  field.addEventListener('focus', () => (was = field.value));
  field.addEventListener('change', () => {
    for (const part of was && field.value ? numbers.slice(place + 1) : []) {
      if (!part.value.startsWith(`${was}.`)) {
        break;
      }
      part.value = field.value + part.value.slice(was.length);
    }
    was = field.value;
  });
});
