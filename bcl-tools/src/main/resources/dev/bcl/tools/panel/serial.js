// The far end of the device's serial ports.
import {act} from './api.js';
import {appendLatest, byId, h, setText, showTabs, toast} from './dom.js';

const KEPT = 2000;
const ENDINGS = {crlf: '\r\n', cr: '\r', lf: '\n', none: ''};
const text = byId('serial-text');
const ending = byId('serial-ending');
let traffic = [];
let port;
let chosenByUser;

const hex = character => character.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase();

function render(entries) {
  appendLatest(text, entries.filter(entry => entry.port === port).map(({fromDevice, bytes}) => {
    const shown = ending.value === 'hex'
      ? [...bytes].map(character => `${hex(character)} `).join('')
      : bytes.replace(/\r\n?/g, '\n').replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, character => `‹${hex(character)}›`);
    return h(fromDevice ? 'span' : 'span.sent', {}, shown);
  }), KEPT);
}

function redraw() {
  text.replaceChildren();
  render(traffic);
}

function choose(number) {
  port = number;
  redraw();
}

export function reset(view) {
  traffic = [];
  chosenByUser = false;
  choose(view.ports[0]?.number);
}

export function show({ports, traffic: {entries}}) {
  byId('serial').hidden = !ports.length;
  if (!ports.length) return;
  for (const entry of entries) {
    // A line's CR and LF may come apart, and must not count twice.
    const last = traffic.at(-1);
    if (last?.port === entry.port && last.fromDevice === entry.fromDevice && last.bytes.endsWith('\r')) {
      last.bytes += entry.bytes;
      entry.joined = true;
    } else {
      traffic.push(entry);
    }
  }
  traffic = traffic.slice(-KEPT);
  if (entries.some(entry => entry.joined)) redraw();
  else render(entries);
  const open = ports.filter(each => each.open).map(each => each.number);
  if (!chosenByUser && open.length && !open.includes(port)) choose(open[0]);
  showTabs(byId('serial-ports'), ports.map(({number}) => [number, ports.length > 2 ? `${number}` : `COM${number}`]), port, number => {
    chosenByUser = true;
    choose(number);
  });
  const shown = ports.find(each => each.number === port) ?? ports[0];
  setText(byId('serial-note'), shown.wiredTo ? `wired to ${shown.wiredTo}` : shown.open ? 'open' : 'closed');
  byId('serial-form').hidden = Boolean(shown.wiredTo);
}

ending.onchange = redraw;
byId('serial-form').onsubmit = async event => {
  event.preventDefault();
  const input = byId('serial-line');
  const digits = input.value.replace(/0x|[\s,:]/gi, '');
  if (ending.value === 'hex' && !/^([0-9a-f]{2})+$/i.test(digits)) {
    toast('Hex data has two digits for each byte, as in 01 03 FF.');
    return;
  }
  const bytes = ending.value === 'hex'
    ? digits.replace(/../g, pair => String.fromCharCode(parseInt(pair, 16)))
    : input.value + ENDINGS[ending.value];
  if (bytes && await act('send', {port, bytes})) input.value = '';
};
