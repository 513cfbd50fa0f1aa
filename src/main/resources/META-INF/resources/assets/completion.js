// Completes names, choices and functions in each <textarea data-completes>, from <datalist id="completions">.
'use strict';

{
  const box = document.getElementById('suggestions');
  const spoken = document.getElementById('spoken');
  const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ł', 'l');
  const known = [...document.querySelectorAll('#completions option')].map((option) => ({
    sort: option.dataset.sort,
    text: option.value,
    about: option.textContent,
  }));
  const ofSort = (...sorts) => known.filter((each) => sorts.includes(each.sort));

  let field = null;
  let offered = [];
  let active = -1;

  // Those that begin with what is typed come first, then those in which a later word does.
  const matching = (candidates, typed) => {
    const wanted = fold(typed);
    const begin = candidates.filter((each) => fold(each.text).startsWith(wanted));
    return [...begin, ...candidates.filter((each) => !begin.includes(each) && fold(each.text).includes(` ${wanted}`))];
  };

  // An offer replaces the text from `start` to `end` with `before` and `after`, and leaves the caret between them.
  const offer = (each, start, end, before, after = '') => ({ ...each, start, end, before, after });

  // Inside an open bracket, brace or quotation mark.
  const enclosed = (head, tail, opening, closing, candidates) => {
    const start = head.lastIndexOf(opening);
    const open = opening === closing ? head.split(opening).length % 2 === 0 : start > head.lastIndexOf(closing);
    if (!open) return null;
    const rest = tail.match(new RegExp(`^[^${opening === '[' ? '\\[\\]' : opening + closing}]*\\${closing}`))?.[0] ?? '';
    return matching(candidates, head.slice(start + 1)).map((each) => offer(each, start, head.length + rest.length, opening + each.text + closing));
  };

  const spelt = (each, start, end) => {
    if (each.sort === 'name') return offer(each, start, end, `[${each.text}]`);
    if (each.sort === 'function') return offer(each, start, end, `${each.text} (`, ')');
    if (each.sort === 'list') return offer(each, start, end, /^[\p{L}\p{N} ]+$/u.test(each.text) ? `${each.text} (` : `[${each.text}] (`, ')');
    return offer(each, start, end, each.sort === 'bare' ? each.text : `${each.text} `);
  };

  // A name or a function may be of several words, so the longest run of words that begins one is completed.
  const bare = (head, asked) => {
    const cell = field.closest('[data-choices]');
    const choices = (cell?.dataset.choices ?? '').split('; ').filter(Boolean).map((text) => ({ sort: 'bare', text, about: '' }));
    const words = head.match(/[\p{L}][\p{L}\p{N} -]*$/u)?.[0] ?? '';
    for (const total of ofSort('total')) {
      const at = fold(words).lastIndexOf(`${fold(total.text)} `);
      const typed = words.slice(at + total.text.length + 1);
      if (at >= 0) return matching(ofSort('list'), typed).map((each) => spelt(each, head.length - typed.length, head.length));
    }
    const candidates = [...choices, ...(cell?.hasAttribute('data-condition') ? ofSort('condition', 'name') : ofSort('name', 'function', 'total', 'word'))];
    for (let typed = words; typed; typed = typed.replace(/^\S* */, '')) {
      const found = matching(typed.length > 1 ? candidates : choices, typed);
      if (found.length) return found.map((each) => spelt(each, head.length - typed.length, head.length));
    }
    return asked ? candidates.map((each) => spelt(each, head.length, head.length)) : [];
  };

  const mark = (at) => {
    active = at;
    [...box.children].forEach((option, place) => (option.ariaSelected = place === at));
    box.children[at]?.scrollIntoView({ block: 'nearest' });
    if (at < 0) field.removeAttribute('aria-activedescendant');
    else field.setAttribute('aria-activedescendant', box.children[at].id);
  };

  const close = () => {
    box.hidden = true;
    field?.removeAttribute('aria-activedescendant');
  };

  const place = () => {
    const { left, top, bottom } = field.getBoundingClientRect();
    box.style.left = `${Math.max(0, Math.min(left, innerWidth - box.offsetWidth))}px`;
    box.style.top = `${bottom + box.offsetHeight > innerHeight && top > box.offsetHeight ? top - box.offsetHeight - 2 : bottom + 2}px`;
  };

  // Only what is enclosed is sure to want completing, so only there does Enter take the first offer unasked.
  const suggest = (asked) => {
    const head = field.value.slice(0, field.selectionStart);
    const tail = field.value.slice(field.selectionStart);
    const sure = field.dataset.completes === 'sentence'
      ? (enclosed(head, tail, '{', '}', ofSort('name')) ?? [])
      : (enclosed(head, tail, '"', '"', ofSort('choice')) ?? enclosed(head, tail, '[', ']', ofSort('name')));
    offered = (sure ?? bare(head, asked)).filter((each) => each.before.trim() !== head.slice(each.start).trim());
    box.replaceChildren(...offered.map((each, at) => {
      const option = Object.assign(document.createElement('li'), { id: `suggestion-${at}`, role: 'option' });
      option.append(each.text, ' ', Object.assign(document.createElement('small'), { textContent: each.about }));
      return option;
    }));
    if (box.hidden && offered.length) spoken.textContent = box.dataset.help;
    box.hidden = offered.length === 0;
    mark(offered.length && (sure || asked) ? 0 : -1);
    place();
  };

  const accept = (chosen) => {
    field.setRangeText(chosen.before + chosen.after, chosen.start, chosen.end);
    field.selectionStart = field.selectionEnd = chosen.start + chosen.before.length;
    field.dispatchEvent(new Event('input', { bubbles: true }));
    if (chosen.sort === 'total') suggest(true);
    else close();
  };

  const press = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const atEnd = field.selectionStart === field.value.length;
    if (box.hidden && ((event.ctrlKey && event.key === ' ') || (step === 1 && atEnd))) suggest(true);
    else if (box.hidden) return;
    else if (step) mark(active < 0 && step < 0 ? offered.length - 1 : (active + step + offered.length) % offered.length);
    else if (active >= 0 && (event.key === 'Enter' || event.key === 'Tab')) accept(offered[active]);
    else if (event.key === 'Escape') close();
    else return void (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(event.key) && close());
    event.preventDefault();
  };

  for (const each of box ? document.querySelectorAll('[data-completes]') : []) {
    each.ariaAutoComplete = 'list';
    each.setAttribute('aria-controls', box.id);
    each.addEventListener('input', () => {
      field = each;
      suggest(false);
    });
    each.addEventListener('keydown', (event) => {
      field = each;
      press(event);
    });
    each.addEventListener('blur', close);
    each.addEventListener('click', close);
  }

  // The field keeps the focus while an offer is clicked.
  box?.addEventListener('mousedown', (event) => event.preventDefault());
  box?.addEventListener('click', (event) => {
    const at = [...box.children].indexOf(event.target.closest('li'));
    if (at >= 0) accept(offered[at]);
  });
  addEventListener('scroll', () => box && !box.hidden && place(), true);
}
