// Colours a line of any of the dialects. It need only be right enough to read by.
import {h} from './dom.js';

const KEYWORDS = new Set(`and as attribute boolean byref byte byval call calltask case close const delay dim do else
  elseif end endfn endfor endif enum exit false for function get gosub goto if input integer ioctl iostate local lock
  logevent long loop mod new next not on onalarm onchange ondate onerror onmqtt onsms onstatus ontimer open option or print
  private public put read return select setsys single start step string sub subend syslog then timer to true tset type
  u16 u32 u8 until variables wend while write xor`.split(/\s+/));

const COMMENTS = {bepi: String.raw`^\s*/.*`, ewon: String.raw`//.*|\brem\b.*`, basicx: `'.*`};
const patterns = new Map();

function pattern(dialect) {
  if (!patterns.has(dialect)) {
    const comment = COMMENTS[dialect] ?? String.raw`'.*|\brem\b.*`;
    const string = dialect === 'ewon' ? `"[^"]*"?|'[^']*'?` : '"[^"]*"?';
    patterns.set(dialect, new RegExp(String.raw`(${comment})|(${string})|(&h[0-9a-f]+|\d[\d.]*)|([#$@]?[a-z_]\w*[$%@]?)`, 'gi'));
  }
  return patterns.get(dialect);
}

export function coloured(line, dialect) {
  const parts = [];
  let done = 0;
  for (const match of line.matchAll(pattern(dialect))) {
    const [text, comment, string, numeral] = match;
    const keyword = KEYWORDS.has(text.toLowerCase()) || text.startsWith('#');
    const kind = comment ? 'comment' : string ? 'string' : numeral ? 'numeral' : keyword && 'keyword';
    if (kind) {
      parts.push(line.slice(done, match.index), h(`span.${kind}`, {}, text));
      done = match.index + text.length;
    }
  }
  return h('span', {}, ...parts, line.slice(done));
}
