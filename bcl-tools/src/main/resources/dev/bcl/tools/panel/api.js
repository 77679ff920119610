// Calls the panel's JSON interface, for the device that the page's URL names.
import {toast} from './dom.js';

/** An error that the server has answered with. Its message is for the user. */
export class Refusal extends Error {}

let device = '';
let afterAction = () => {};
let actions = Promise.resolve();

export const chosenDevice = () => device;
export const chooseDevice = name => { device = name; };
export const onAction = listener => { afterAction = listener; };

function form(fields) {
  const pairs = Object.entries({device, ...fields});
  return new URLSearchParams(pairs.flatMap(([name, value]) => [value].flat().map(each => [name, each])));
}

async function send(name, body) {
  // fetch() refuses a URL that holds a password, so this URL is built without it.
  const response = await fetch(`${location.origin}${location.pathname.replace(/[^/]*$/, '')}api/${name}`, {method: 'POST', body});
  if (!response.ok) throw new Refusal((await response.text()).trim());
  return response.json();
}

export const ask = (name, fields = {}) => send(name, form(fields));

/** Actions go out one by one, so that a key is never released before it is pressed. Gives whether it was done. */
export function act(name, fields = {}) {
  const body = form(fields);
  actions = actions.then(() => send(name, body)).then(() => true, error => {
    toast(error instanceof Refusal ? error.message : 'The run cannot be reached.');
    return false;
  }).finally(afterAction);
  return actions;
}
