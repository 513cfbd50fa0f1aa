// The criteria of WCAG 2.2 AA that a script can judge. Returns one line for each thing that breaks one.
const found = [];
const all = (selector) => [...document.querySelectorAll(selector)];
const seen = (selector) => all(selector).filter((e) => e.checkVisibility() && !e.closest('[aria-hidden=true]'));
const report = (what, e) => found.push(`${what}: ${e.outerHTML.slice(0, 160)}`);
const root = document.documentElement;

if (!root.lang || !document.title.trim()) found.push('no language or title');
if (all('h1').length !== 1) found.push('not exactly one h1');
if (root.scrollWidth > root.clientWidth) found.push(`scrolls sideways at ${root.clientWidth}px`);

let level = 0;
for (const heading of seen('h1, h2, h3, h4')) {
  if (heading.tagName[1] > level + 1) report('skips a heading level', heading);
  level = Number(heading.tagName[1]);
}

const ids = new Set();
for (const e of all('[id]')) {
  if (ids.has(e.id)) report('repeats an id', e);
  ids.add(e.id);
}
for (const attribute of ['aria-describedby', 'aria-labelledby', 'form']) {
  for (const e of all(`[${attribute}]`)) {
    if (!e.getAttribute(attribute).split(' ').every((id) => ids.has(id))) report(`${attribute} names nothing`, e);
  }
}
for (const link of all('a[href^="#"]')) {
  if (!ids.has(link.getAttribute('href').slice(1))) report('leads nowhere', link);
}

for (const e of seen('input, select, textarea')) {
  if (!e.labels.length && !e.ariaLabel && !e.hasAttribute('aria-labelledby')) report('has no label', e);
}
for (const e of seen('a, button, summary, svg')) {
  if (!e.ariaLabel && (e.tagName === 'svg' || !e.textContent.trim())) report('has no name', e);
}
seen('img:not([alt])').forEach((e) => report('has no alt', e));

const channels = (colour) => colour.match(/[\d.]+/g).map(Number);
const luminance = (colour) => {
  const [r, g, b] = channels(colour).map((c) => (c <= 10 ? c / 3294 : ((c / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
};
const background = (e) => {
  const colour = e ? getComputedStyle(e).backgroundColor : 'rgb(255, 255, 255)';
  return channels(colour)[3] === 0 ? background(e.parentElement) : colour;
};
for (const e of seen('body *:not(:disabled)')) {
  if ([...e.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim())) {
    const ratio = luminance(getComputedStyle(e).color) / luminance(background(e));
    if (Math.max(ratio, 1 / ratio) < 4.5) report('has too little contrast', e);
  }
}
return found.slice(0, 10);
