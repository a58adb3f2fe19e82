import { LIMITS } from '../model/instance';

/** Whether JSON text nests beyond the limit. It is told without parsing, which such text would exhaust. */
export function nestsTooDeep(text: string): boolean {
  let depth = 0;
  let quoted = false;
  for (let k = 0; k < text.length && depth <= LIMITS.nesting; k++) {
    const character = text[k];
    if (character === '"') quoted = !quoted;
    else if (quoted) k += Number(character === '\\');
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  return depth > LIMITS.nesting;
}
