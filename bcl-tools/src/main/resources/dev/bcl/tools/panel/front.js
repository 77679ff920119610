// The device's front panel. Each kind of control gives its element, and a function that shows a value in it.
import {act} from './api.js';
import {byId, h, liveInput, rebuild, setText} from './dom.js';

const COMPACT = ['switch', 'flag', 'lamp', 'button'];
const MANY = 40;
const SLIDE_MILLIS = 100;
let updates = [];

const set = (control, value) => act('set', {point: control.point, value});
const label = control => h('span.label', {}, control.label);

/** A bit is a tile with a short label under it, or else a row. */
function bit(control, element, compact) {
  return compact ? h('div.bit', {}, element, control.label) : h('div.wide.named', {}, label(control), element);
}

function toggle(control, compact) {
  const button = h(`button.${control.kind}`, {role: 'switch', 'aria-label': control.point});
  button.onclick = () => {
    const on = button.getAttribute('aria-checked') !== 'true';
    button.setAttribute('aria-checked', on);
    set(control, on ? control.max : control.min);
  };
  return [bit(control, button, compact), value => button.setAttribute('aria-checked', value !== control.min)];
}

function lamp(control, compact) {
  const bulb = h('span.lamp', {role: 'img'});
  return [bit(control, bulb, compact), (value, pulsed) => {
    bulb.dataset.on = Boolean(value) || pulsed;
    bulb.setAttribute('aria-label', `${control.point} is ${value ? 'on' : 'off'}`);
  }];
}

function button(control) {
  const key = h('button.key', {'aria-label': control.point}, control.label);
  let down = false;
  const move = pressed => {
    if (pressed !== down) set(control, pressed ? control.max : control.min);
    down = pressed;
    key.setAttribute('aria-pressed', down);
  };
  key.onpointerdown = event => {
    key.setPointerCapture(event.pointerId);
    move(true);
  };
  key.onpointerup = key.onpointercancel = key.onblur = () => move(false);
  key.onkeydown = key.onkeyup = event => {
    if (event.key === ' ' || event.key === 'Enter') move(event.type === 'keydown');
  };
  return [key, value => key.setAttribute('aria-pressed', down || value !== control.min)];
}

function slider(control) {
  const step = control.max - control.min <= 1 ? 0.01 : 1;
  const range = h('input', {type: 'range', min: control.min, max: control.max, step, 'aria-label': control.point});
  const exact = liveInput(`Value of ${control.point}`, value => set(control, value));
  let movedAt = -Infinity;
  let timer;
  range.oninput = () => {
    movedAt = performance.now();
    exact.follow(range.value);
    timer ??= setTimeout(() => {
      timer = undefined;
      set(control, range.value);
    }, SLIDE_MILLIS);
  };
  return [h('div.wide', {}, label(control), range, exact), value => {
    if (performance.now() - movedAt < 5 * SLIDE_MILLIS) return;
    range.value = typeof value === 'number' ? value : control.min;
    exact.follow(value);
  }];
}

function entry(control) {
  const input = h('input', {placeholder: control.hint, 'aria-label': control.point, autocomplete: 'off', spellcheck: 'false'});
  const onsubmit = event => {
    event.preventDefault();
    set(control, input.value ||= control.hint);
  };
  return [h('form.wide.entry', {onsubmit}, label(control), input, h('button', {}, 'Send')), () => {}];
}

function field(control) {
  const input = liveInput(control.point, value => set(control, value));
  return [h('div.wide.named', {}, label(control), input), input.follow];
}

function meter(control) {
  const bar = h('i');
  const output = h('output');
  return [h('div.wide', {}, label(control), h('span.gauge', {}, bar), output), value => {
    bar.style.width = `${Math.max(0, Math.min(1, (value - control.min) / (control.max - control.min))) * 100}%`;
    setText(output, Math.round(value * 100) / 100);
  }];
}

function line(control) {
  const text = h('div.lcd');
  text.style.setProperty('--columns', control.max);
  return [text, value => setText(text, value ?? '')];
}

const KINDS = {switch: toggle, flag: toggle, lamp, button, slider, entry, field, meter, line};

function group({title, controls}) {
  const compact = controls.every(control => /^\d+$/.test(control.label) && COMPACT.includes(control.kind));
  const unitWidth = Math.min(6, Math.max(0, ...controls.map(control => control.kind === 'entry' ? 0 : control.hint.length)));
  const elements = controls.map(control => {
    const [element, show] = KINDS[control.kind](control, compact);
    const alarm = h('button.alarm', {type: 'button'});
    if (unitWidth && !compact) element.append(h('span.unit', {}, control.hint));
    element.dataset.point = element.title = control.point;
    element.querySelector('.label')?.after(alarm);
    updates.push((now, value, pulsed) => {
      show(value, pulsed);
      setText(alarm, now.alarm);
      alarm.disabled = !now.acknowledge;
      alarm.title = now.acknowledge && 'Acknowledge the alarm';
      alarm.onclick = () => act('set', {point: now.acknowledge, value: 'ack'});
    });
    return element;
  });
  const section = h(compact && controls.length <= 4 ? 'section.group.small' : 'section.group', {},
    h('h3', {}, title), h('div.controls', {}, ...elements));
  section.style.setProperty('--label', `${Math.max(...controls.map(control => control.label.length))}ch`);
  section.style.setProperty('--unit', `${unitWidth}ch`);
  return section;
}

export const query = () => ({front: byId('front-filter').value});

export function reset() {
  byId('front-filter').value = '';
}

export function show({summary, groups, controlCount, values, changes, time}) {
  setText(byId('plate'), summary.title);
  byId('front-filter').hidden = controlCount <= MANY
    || !(byId('front-filter').value || groups.some(each => each.controls.length > MANY));
  const shown = groups.flatMap(each => each.controls);
  byId('front-note').hidden = shown.length === controlCount;
  setText(byId('front-note'), `${shown.length} of ${controlCount} points are shown.`);
  const shape = groups.map(({title, controls}) => [title, controls.map(control => ({...control, alarm: '', acknowledge: ''}))]);
  rebuild(byId('groups'), shape, () => {
    updates = [];
    const none = groups.length ? [] : [h('p.empty', {}, 'This device has nothing to switch or show on its front.')];
    return [...groups.map(group), ...none];
  });
  // A pulse that is over before the page looks still lights its lamp once.
  const pulsed = new Set(changes.entries.filter(change => change.value && time - change.time < 300).map(change => change.point));
  shown.forEach((control, i) => updates[i](control, values[control.point], pulsed.has(control.point)));
}
