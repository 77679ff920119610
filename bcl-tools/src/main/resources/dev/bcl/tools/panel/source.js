// The source with its breakpoints and errors, and the debugger's buttons.
import {act, ask} from './api.js';
import {byId, h, setText, showTabs} from './dom.js';
import {coloured} from './syntax.js';

/** Lines are built in chunks as they come into view, so that a long file opens at once. */
const CHUNK = 200;
const LINE_HEIGHT = 20;
const STEPS = ['step-over', 'step-into', 'step-out'];
const listing = byId('listing');
const observer = new IntersectionObserver(
  entries => entries.filter(entry => entry.isIntersecting).forEach(entry => entry.target.fill()),
  {root: listing, rootMargin: '600px'});

let source;
let file;
let view;
let rows = new Map();
let marked = [];
let pointedAt;
let caller;

export function reset() {
  source = file = pointedAt = undefined;
}

export async function load(next) {
  view = next;
  if ((source === null ? 0 : source?.version) === next.source) return;
  source = await ask('source');
  const error = source?.problems.find(problem => problem.error);
  open(file?.name);
  if (error) reveal(error.place);
}

function open(name) {
  const before = file?.name;
  const top = listing.scrollTop;
  file = source?.files.find(each => each.name === name) ?? source?.files[0];
  rows = new Map();
  observer.disconnect();
  if (!file) {
    listing.replaceChildren(h('p.empty', {}, 'A packaged jar holds no source. Use bcl run to see it and to debug.'));
    return;
  }
  const stops = new Set(file.stops);
  const count = Math.max(file.lines.length, ...problems().map(problem => problem.place.line));
  listing.replaceChildren(...Array.from({length: Math.ceil(count / CHUNK)}, (_, i) =>
    chunk(i * CHUNK + 1, Math.min(CHUNK, count - i * CHUNK), stops)));
  listing.firstChild?.fill();
  listing.scrollTop = before === file.name ? top : 0;
}

const problems = () => source.problems.filter(problem => problem.place.file === file.name);

function chunk(first, count, stops) {
  const element = h('div.chunk');
  element.style.minHeight = `${count * LINE_HEIGHT}px`;
  element.fill = () => {
    if (element.firstChild) return;
    for (let line = first; line < first + count; line++) {
      const own = problems().filter(problem => problem.place.line === line);
      const row = h(own.some(problem => problem.error) ? 'div.line.wrong' : 'div.line', {'data-line': line},
        number(line, stops.has(line)), coloured(file.lines[line - 1] ?? '', view.summary.dialect));
      rows.set(line, row);
      element.append(row, ...own.map(({error, column, message}) =>
        h(error ? 'p.problem.error' : 'p.problem', {title: `Column ${column}`}, message)));
    }
  };
  observer.observe(element);
  return element;
}

function number(line, canStop) {
  if (!canStop) return h('span.number', {}, line);
  const onclick = () => act(rows.get(line).classList.contains('break') ? 'clear' : 'break', {at: `${file.name}:${line}`});
  return h('button.number', {'aria-label': `Breakpoint on line ${line}`, onclick}, line);
}

function reveal(place) {
  if (!source) return;
  if (file.name !== place.file) open(place.file);
  listing.children[Math.floor((place.line - 1) / CHUNK)]?.fill();
  const top = rows.get(place.line)?.offsetTop ?? listing.scrollTop;
  if (top < listing.scrollTop + LINE_HEIGHT || top > listing.scrollTop + listing.clientHeight - 3 * LINE_HEIGHT) {
    listing.scrollTop = top - listing.clientHeight / 2;
  }
}

/** Shows the line of a step in the call chain. */
export function showCaller(place) {
  caller = place;
  reveal(place);
}

function mark(marks) {
  marked.forEach(([row, kind]) => row.classList.remove(kind));
  marked = marks.filter(([place]) => place?.file === file.name && rows.has(place.line))
    .map(([place, kind]) => [rows.get(place.line), kind]);
  marked.forEach(([row, kind]) => row.classList.add(kind));
}

function showButtons({summary: {state}, debugging}) {
  const paused = state === 'paused';
  byId('pause').hidden = paused;
  byId('continue').hidden = !paused;
  byId('pause').disabled = !debugging || state !== 'running';
  byId('abort').disabled = !paused && state !== 'running';
  byId('clear-all').disabled = !debugging?.breakpoints.length;
  STEPS.forEach(step => { byId(step).disabled = !paused; });
}

export function show({debugging, failure}) {
  showButtons(view);
  const errors = source?.problems.filter(problem => problem.error).length;
  const [tone, message] = errors
    ? ['error', `${errors} error${errors > 1 ? 's' : ''} in the source. The device gets the new program once it compiles.`]
    : debugging?.waiting ? ['warning', 'Paused while the program waits. A step goes to the next line that runs.']
      : ['error', failure ? `${view.summary.state === 'failed' ? 'The program has failed' : 'Latest error'}: ${failure.message}` : ''];
  byId('source-banner').hidden = !message;
  byId('source-banner').className = `banner ${tone}`;
  setText(byId('source-banner'), message);
  if (!file) {
    showTabs(byId('files'), [['', 'Source']], '', () => {});
    return;
  }
  const stoppedAt = debugging?.chain[0]?.place;
  const failedAt = failure?.chain[0]?.place;
  const pointer = JSON.stringify([stoppedAt && debugging.stops, failedAt]);
  if (pointer !== pointedAt) {
    pointedAt = pointer;
    caller = undefined;
    const target = stoppedAt ?? (view.summary.state === 'failed' && failedAt);
    if (!errors && target) reveal(target);
  }
  showTabs(byId('files'), source.files.map(({name}) => [name, name]), file.name, open);
  // With errors, the text is no longer that of the running program.
  mark(errors ? [] : [
    ...(debugging?.breakpoints ?? []).map(place => [place, 'break']),
    [stoppedAt, 'current'], [failedAt, 'crashed'], [caller, 'caller']]);
}

for (const action of ['pause', 'continue', 'abort', 'clear-all', ...STEPS]) byId(action).onclick = () => act(action);
addEventListener('keydown', event => {
  const keys = {F8: byId('pause').hidden ? 'continue' : 'pause', F10: 'step-over', F11: event.shiftKey ? 'step-out' : 'step-into'};
  const button = byId(keys[event.key]);
  if (button && !button.disabled) {
    event.preventDefault();
    button.click();
  }
});
