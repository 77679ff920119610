// Chosen points over device time, each in a lane. An I/O point has every change; any other is sampled as the page asks.
import {ask} from './api.js';
import {byId, clock, h, iconButton, rebuild, setText, toast} from './dom.js';

const KEPT = 20000;
const MAX_LANES = 12;
const WIDTH = 600;
const HEIGHT = 100;
const MARGIN = 8;
let chosen = [];
let histories = new Map();
let storageKey;

export const points = () => chosen;

/** A browser may forbid storage; the choice then lasts as long as the page. */
function stored(value) {
  try {
    return value ? localStorage.setItem(storageKey, JSON.stringify(value)) : JSON.parse(localStorage.getItem(storageKey));
  } catch {
    return null;
  }
}

export function toggle(point) {
  chosen = chosen.includes(point) ? chosen.filter(other => other !== point) : [...chosen, point].slice(-MAX_LANES);
  stored(chosen);
}

export function reset({summary, groups}) {
  storageKey = `plot ${summary.target} ${summary.program} ${summary.name}`;
  histories = new Map();
  const controls = groups.flatMap(group => group.controls);
  const first = (...kinds) => controls.find(control => kinds.includes(control.kind))?.point;
  chosen = stored() ?? [first('switch', 'field', 'meter'), first('lamp', 'flag')].filter(Boolean);
}

function note(point, time, value) {
  if (typeof value !== 'number') return;
  if (!histories.has(point)) histories.set(point, []);
  const history = histories.get(point);
  if (history.at(-1)?.[1] !== value) history.push([Math.max(time, history.at(-1)?.[0] ?? 0), value]);
  if (history.length > 2 * KEPT) history.splice(0, KEPT);
}

function lane(point) {
  const [value, range, area, trace] = [h('span'), h('span.note.end'), h('path.area'), h('path')];
  const element = h('div.lane', {},
    h('header', {}, h('b', {}, point), value, range, iconButton('close', `Remove ${point}`, () => toggle(point))),
    h('svg', {viewBox: `0 0 ${WIDTH} ${HEIGHT}`, preserveAspectRatio: 'none', role: 'img', 'aria-label': `Plot of ${point}`}, area, trace));
  element.show = (now, from, span, time) => {
    const history = histories.get(point) ?? [];
    const steps = history.slice(Math.max(0, history.findLastIndex(([at]) => at <= from)));
    const bits = history.every(([, level]) => level === 0 || level === 1);
    const low = bits ? 0 : steps.reduce((least, [, level]) => Math.min(least, level), Infinity);
    const high = bits ? 1 : steps.reduce((most, [, level]) => Math.max(most, level), -Infinity);
    const x = at => (Math.max(0, at - from) / span * WIDTH).toFixed(1);
    const y = level => (HEIGHT - MARGIN - (high > low ? (level - low) / (high - low) : 0.5) * (HEIGHT - 2 * MARGIN)).toFixed(1);
    const path = steps.map(([at, level], i) => i ? `H${x(at)}V${y(level)}` : `M${x(at)} ${y(level)}`).join('');
    trace.setAttribute('d', path && `${path}H${x(time)}`);
    area.setAttribute('d', path && `${path}H${x(time)}V${HEIGHT - MARGIN}H${x(steps[0][0])}Z`);
    element.classList.toggle('bits', bits);
    setText(value, now ?? 'no such point');
    setText(range, bits || high === low ? '' : `${low} … ${high}`);
  };
  return element;
}

export function show({time, values, changes, variables}) {
  changes.entries.forEach(change => note(change.point, change.time, change.value));
  Object.entries(values).forEach(([point, value]) => note(point, time, value));
  const known = [...Object.keys(values), ...variables.filter(variable => !variable.size).map(variable => variable.point)];
  rebuild(byId('points'), known, () => [...new Set(known)].map(value => h('option', {value})));
  const lanes = byId('lanes');
  rebuild(lanes, chosen, () => chosen.length ? chosen.map(lane) : [h('p.empty', {}, 'Add a point, or pick a variable above.')]);
  const span = byId('plot-span').value * 1000;
  const from = Math.max(0, time - span);
  chosen.forEach((point, i) => lanes.children[i].show(values[point], from, span, time));
  const ticks = chosen.length ? [0, 0.5, 1].map(part => clock(from + part * span, span <= 10000 ? 1 : 0)) : [];
  rebuild(byId('plot-axis'), ticks, () => ticks.map(tick => h('span', {}, tick)));
}

async function add() {
  const input = byId('plot-point');
  try {
    const point = await ask('point', {point: input.value.trim()});
    if (!chosen.includes(point)) toggle(point);
    input.value = '';
  } catch (error) {
    toast(error.message);
  }
}

byId('plot-form').onsubmit = event => {
  event.preventDefault();
  add();
};
byId('plot-point').oninput = event => {
  // A pick from the list is not typing, and needs no Enter.
  if (!event.inputType || event.inputType === 'insertReplacementText') add();
};
