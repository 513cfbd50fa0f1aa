// Conveniences only: the pages of examples work without this script.
'use strict';

// A person's row of answers is headed by the id that is typed among the facts.
for (const heading of document.querySelectorAll('[data-names]')) {
  const id = document.getElementsByName(heading.dataset.names)[0];
  id?.addEventListener('input', () => (heading.textContent = id.value.trim() || heading.dataset.unnamed));
}
