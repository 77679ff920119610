// Asks for the state of the chosen device several times a second, and hands it to the parts of the page.
import {act, ask, chooseDevice, chosenDevice, onAction} from './api.js';
import {byId, clock, setText} from './dom.js';
import * as consolePane from './console.js';
import {showDevices} from './devices.js';
import * as front from './front.js';
import * as inspector from './inspector.js';
import * as plot from './plot.js';
import * as scenario from './scenario.js';
import * as serial from './serial.js';
import * as source from './source.js';

const PERIOD = 120;
const SLOW_PERIOD = 1000;
const PARTS = [front, serial, source, consolePane, plot, inspector, scenario];

let firstRun;
let showing;
let seen;
let listedAt = -Infinity;
let hurried = false;
let wake = () => {};

function hurry() {
  hurried = true;
  listedAt = -Infinity;
  wake();
}

async function list() {
  const {devices, speed} = await ask('devices');
  const named = devices.find(device => `#${device.name}` === location.hash);
  chooseDevice((named ?? devices[0]).name);
  showDevices(devices, chosenDevice());
  byId('speed').hidden = speed === null;
  if (document.activeElement !== byId('speed')) byId('speed').value = speed;
  listedAt = performance.now();
}

function showHeader({summary, time, date}) {
  const name = summary.name || summary.program;
  document.title = `${name} · bcl panel`;
  setText(byId('name'), name);
  setText(byId('model'), `${summary.title} · ${summary.dialect}`);
  setText(byId('state'), summary.state);
  byId('state').dataset.state = summary.state;
  byId('state').hidden = false;
  setText(byId('time'), clock(time, 1) + (time < 60000 ? ' s' : ''));
  setText(byId('date'), date);
}

async function refresh() {
  if (performance.now() - listedAt > SLOW_PERIOD) await list();
  const {run, view} = await ask('state', {...seen, point: plot.points(), ...front.query(), ...inspector.query()});
  // Another process may serve another version of the page.
  if (run !== (firstRun ??= run)) location.reload();
  const subject = chosenDevice();
  if (subject !== showing) {
    // The answer leaves out what the page had seen of the previous device, so it is asked for again.
    showing = subject;
    seen = {};
    PARTS.forEach(part => part.reset(view));
    hurried = true;
    return;
  }
  seen = {log: view.log.next, changes: view.changes.next, traffic: view.traffic.next};
  await source.load(view);
  showHeader(view);
  PARTS.forEach(part => part.show(view));
}

function showOffline(offline) {
  byId('offline').hidden = !offline;
  document.body.classList.toggle('offline', offline);
}

for (const action of ['restart', 'power-cycle']) byId(action).onclick = () => act(action);
byId('speed').onchange = event => act('speed', {times: event.target.value});
addEventListener('hashchange', hurry);
document.addEventListener('visibilitychange', hurry);
onAction(hurry);

for (;;) {
  hurried = false;
  const reached = await refresh().then(() => true, error => console.warn(error));
  showOffline(!reached);
  if (!hurried || !reached) {
    await new Promise(resolve => {
      wake = resolve;
      setTimeout(resolve, reached && !document.hidden ? PERIOD : SLOW_PERIOD);
    });
  }
}
