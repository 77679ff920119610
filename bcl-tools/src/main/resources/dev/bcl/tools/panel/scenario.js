// The dialog that shows what was recorded as a scenario, and hands it over as a file.
import {act, ask} from './api.js';
import {byId, h} from './dom.js';

const dialog = byId('scenario');
const text = byId('scenario-text');
let fileName;
let asked = 0;

export function reset({summary}) {
  fileName = `${summary.name || summary.program}.scenario.yaml`;
  dialog.close();
}

export function show() {}

function say(tone, note) {
  byId('scenario-note').className = `banner ${tone}`;
  byId('scenario-note').textContent = note;
  byId('scenario-download').disabled = byId('scenario-copy').disabled = !text.textContent;
}

async function fill() {
  const turn = ++asked;
  text.textContent = '';
  say('', 'Trying the scenario on the virtual clock…');
  const result = await ask('scenario', {beside: byId('scenario-beside').checked}).catch(error => ({text: '', note: error.message}));
  if (turn !== asked) return;
  text.textContent = result.text;
  if (result.passes) say(result.note ? 'warning' : 'good', `It passes. Run it with: bcl test ${fileName}${result.note && ` · ${result.note}`}`);
  else say(result.text ? 'warning' : 'error', result.note);
}

byId('save').onclick = () => {
  dialog.showModal();
  fill();
};
byId('scenario-beside').onchange = fill;
byId('scenario-close').onclick = () => dialog.close();
byId('scenario-afresh').onclick = () => {
  dialog.close();
  act('record');
};
byId('scenario-copy').onclick = () => {
  // The newer clipboard interface is missing on plain HTTP off loopback.
  getSelection().selectAllChildren(text);
  document.execCommand('copy');
};
byId('scenario-download').onclick = () => {
  const address = URL.createObjectURL(new Blob([text.textContent], {type: 'application/yaml'}));
  h('a', {href: address, download: fileName}).click();
  setTimeout(() => URL.revokeObjectURL(address), 60000);
};
