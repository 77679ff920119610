// Builds elements. Whatever comes from a device goes in as text, never as markup.

export const byId = id => document.getElementById(id);

/** An element such as h('button.icon', {title, onclick}, child…). */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = ['svg', 'use', 'path'].includes(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element[name] = value;
    else element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

export const iconButton = (icon, title, onclick) =>
  h('button.icon', {title, 'aria-label': title, onclick}, h('svg', {}, h('use', {href: `#i-${icon}`})));

/** Leaves unchanged text alone, so that a selection in it stays. */
export function setText(element, text) {
  if (element.textContent !== String(text)) element.textContent = text;
}

const shapes = new WeakMap();

/** Fills a container anew, but only if what it is built from has changed. */
export function rebuild(container, shape, build) {
  const key = JSON.stringify(shape);
  if (shapes.get(container) === key) return false;
  shapes.set(container, key);
  container.replaceChildren(...build());
  return true;
}

/** Shows tabs, each given as [key, label, count?], of which one is chosen. */
export function showTabs(container, tabs, chosen, choose) {
  rebuild(container, tabs, () => tabs.map(([key, label, count]) =>
    h('button', {type: 'button', onclick: () => choose(key)}, label, ...(count ? [h('span.count', {}, count)] : []))));
  tabs.forEach(([key], i) => container.children[i].setAttribute('aria-pressed', key === chosen));
}

/** A field that follows a live value until the user types in it. Enter or leaving it commits; Escape gives up. */
export function liveInput(label, commit) {
  let live = '';
  let edited = false;
  const input = h('input', {'aria-label': label, autocomplete: 'off', spellcheck: 'false'});
  const finish = () => {
    if (edited) commit(input.value);
    edited = false;
  };
  input.onfocus = () => input.select();
  input.oninput = () => { edited = true; };
  input.onblur = finish;
  input.onkeydown = event => {
    if (event.key === 'Escape') {
      edited = false;
      input.value = live;
    }
    if (event.key === 'Enter' || event.key === 'Escape') input.blur();
  };
  input.follow = value => {
    live = String(value ?? '');
    if (!edited && document.activeElement !== input && input.value !== live) input.value = live;
  };
  return input;
}

/** Adds to a scrolling list, which stays at its end if it was there, and keeps its latest entries. */
export function appendLatest(list, entries, kept) {
  if (!entries.length) return;
  const atEnd = list.scrollHeight - list.scrollTop - list.clientHeight < 30;
  list.append(...entries.slice(-kept));
  while (list.childNodes.length > kept) list.firstChild.remove();
  if (atEnd) list.scrollTop = list.scrollHeight;
}

let toastTimer;

export function toast(message) {
  const box = byId('toast');
  box.textContent = message;
  box.hidden = false;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => { box.hidden = true; }, 6000);
}

/** Device milliseconds as in 12.345, 3:07.000 or 26:03:07.000. */
export function clock(millis, decimals = 3) {
  const whole = Math.floor(millis / 1000);
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  while (parts.length > 1 && parts[0] === 0) parts.shift();
  const fraction = String(1000 + Math.floor(millis % 1000)).slice(1, 1 + decimals);
  return parts.map((part, i) => String(part).padStart(i ? 2 : 1, '0')).join(':') + (decimals ? `.${fraction}` : '');
}
