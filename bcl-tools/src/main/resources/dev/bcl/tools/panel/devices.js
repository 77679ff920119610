// The list of devices, where there are several.
import {byId, h, rebuild, setText} from './dom.js';

const FEW = 12;
const filter = byId('device-filter');
let latest = [[], ''];

export function showDevices(devices, chosen) {
  const moved = chosen !== latest[1];
  latest = [devices, chosen];
  byId('devices').hidden = devices.length < 2;
  filter.hidden = devices.length <= FEW;
  const failed = devices.filter(device => device.state === 'failed').length;
  setText(byId('device-count'), devices.length + (failed ? `, ${failed} failed` : ''));
  const wanted = filter.value.toLowerCase();
  const shown = devices.filter(({name, target, state}) => `${name} ${target} ${state}`.toLowerCase().includes(wanted));
  const list = byId('device-list');
  rebuild(list, shown.map(device => device.name), () =>
    shown.map(({name}) => h('a.device', {href: `#${name}`}, h('b', {}, name), h('span.note'))));
  shown.forEach(({name, target, state}, i) => {
    const link = list.children[i];
    link.dataset.state = state;
    link.setAttribute('aria-current', name === chosen);
    if (moved && name === chosen) link.scrollIntoView({block: 'nearest', inline: 'nearest'});
    setText(link.lastChild, state === 'running' ? target : `${target}, ${state}`);
  });
}

filter.oninput = () => showDevices(...latest);
