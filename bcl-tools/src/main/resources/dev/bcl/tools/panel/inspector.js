// The call chain, the variables, and the board's tables.
import {act} from './api.js';
import {byId, h, iconButton, liveInput, rebuild, setText, showTabs} from './dom.js';
import * as plot from './plot.js';
import {showCaller} from './source.js';

const opened = new Set();
const rows = byId('variable-rows');
let table;

export const query = () => ({open: [...opened], filter: byId('variable-filter').value});

export function reset() {
  opened.clear();
  table = undefined;
}

function showChain(chain) {
  byId('chain').hidden = !chain.length;
  rebuild(byId('calls'), chain, () => chain.map(({place, routine}) =>
    h('button', {onclick: () => showCaller(place)}, routine, h('span.note', {}, `${place.file}:${place.line}`))));
}

function arrayRow({point, name, size}) {
  const fold = iconButton('fold', `Show or hide the elements of ${name}`, () => opened.delete(point) || opened.add(point));
  const row = h('div.variable', {}, h('span.name', {}, name), h('span.note.end', {}, `(${size})`), fold);
  row.show = () => fold.setAttribute('aria-expanded', opened.has(point));
  return row;
}

function valueRow({point, name, element, local}) {
  const input = liveInput(point ?? name, value => local ? act('set-local', {name, value}) : act('set', {point, value}));
  input.placeholder = 'empty';
  const trace = iconButton('plot', `Plot ${point}`, () => plot.toggle(point));
  const row = h(`div.variable${local ? '.local' : element ? '.element' : ''}`, {},
    h('span.name', {title: point ?? name}, name), input, ...(local ? [] : [trace]));
  row.show = value => {
    input.follow(value);
    input.classList.toggle('text', typeof value === 'string');
    trace.setAttribute('aria-pressed', plot.points().includes(point));
  };
  return row;
}

function showVariables({variables, variableCount, debugging}) {
  const locals = Object.entries(debugging?.locals ?? {}).map(([name, value]) => ({name, value, local: true}));
  const all = [...locals, ...variables];
  const listed = variables.filter(variable => !variable.element).length;
  setText(byId('variable-count'), listed < variableCount ? `${listed} of ${variableCount}` : variableCount || '');
  rebuild(rows, [variableCount, all.map(({point, name, size}) => [point, name, size])], () => all.length
    ? all.map(variable => variable.size ? arrayRow(variable) : valueRow(variable))
    : [h('p.empty', {}, variableCount ? 'No variable has such a name.' : 'The program has no global variables.')]);
  all.forEach((variable, i) => rows.children[i].show(variable.value));
}

function showTables(tables) {
  const shown = tables.find(each => each.title === table) ?? tables.find(each => each.rows.length) ?? tables[0];
  showTabs(byId('table-tabs'), tables.map(({title, rows}) => [title, title, rows.length]), shown.title, title => { table = title; });
  rebuild(byId('table'), [shown.title, shown.rows.length], () => [shown.rows.length
    ? h('table', {}, h('tr', {}, ...shown.columns.map(column => h('th', {}, column))),
      ...shown.rows.map(row => h('tr', {}, ...row.map(() => h('td')))))
    : h('p.empty', {}, 'None at the moment.')]);
  const cells = byId('table').querySelectorAll('td');
  shown.rows.flat().forEach((text, i) => setText(cells[i], text));
}

export function show(view) {
  const failed = view.summary.state === 'failed';
  showChain((failed ? view.failure : view.debugging)?.chain ?? []);
  byId('calls').classList.toggle('failed', failed);
  showVariables(view);
  showTables(view.tables);
}
