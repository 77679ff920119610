// What the program prints, and a line that runs a statement.
import {act} from './api.js';
import {appendLatest, byId, clock, h, showTabs} from './dom.js';

const KEPT = 1000;
const VOICES = [['all', 'All'], ['print', 'Print'], ['errors', 'Errors'], ['commands', 'Commands']];
const log = byId('log');
const input = byId('statement');
const entered = [];
let recalled = 0;

function choose(voice) {
  log.dataset.show = voice;
  log.scrollTop = log.scrollHeight;
  showTabs(byId('voices'), VOICES, voice, choose);
}

export function reset() {
  log.replaceChildren();
}

export function show({log: {entries}, debugging}) {
  byId('statement-form').hidden = !debugging;
  appendLatest(log, entries.map(({time, voice, text}) => h(`p.${voice}`, {}, h('time', {}, clock(time)), h('span', {}, text))), KEPT);
}

byId('statement-form').onsubmit = event => {
  event.preventDefault();
  if (!input.value.trim()) return;
  recalled = entered.push(input.value);
  act('type', {line: input.value});
  input.value = '';
  log.scrollTop = log.scrollHeight;
};
input.onkeydown = event => {
  const step = {ArrowUp: -1, ArrowDown: 1}[event.key];
  if (step) {
    event.preventDefault();
    recalled = Math.max(0, Math.min(entered.length, recalled + step));
    input.value = entered[recalled] ?? '';
  }
};
byId('console-clear').onclick = reset;
byId('console-fold').onclick = event =>
  event.currentTarget.setAttribute('aria-expanded', !byId('console').classList.toggle('folded'));
choose('all');
