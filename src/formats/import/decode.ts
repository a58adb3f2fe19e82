import { fail, ok, type Result } from '../../model/result';
import type { FileProblem, Note } from './problems';

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, k) => bytes[k] === byte);
}

/** Without a byte-order mark, UTF-16 shows by its high bytes: 0 for Latin, 4 for Cyrillic. */
function utf16Encoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const highBytes = (parity: number): number =>
    sample.filter((byte, k) => (byte === 0 || byte === 4) && k % 2 === parity).length;
  const [even, odd] = [highBytes(0), highBytes(1)];
  if (Math.max(even, odd) <= sample.length / 8 || Math.min(even, odd) > sample.length / 50) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function legacyEncoding(bytes: Uint8Array): string {
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding=["'](koi8-r|iso-8859-[15]|windows-125[0-2]|ibm866)["']/i.exec(
    head,
  );
  return declared?.[1] ?? 'Windows-1251';
}

const TERMINAL_COLOUR = /\p{Cc}\[[\d;]{0,20}m/gu;

/** One spelling for line ends and minus signs, and nothing that copying from a terminal or a chat adds. */
export function tidy(text: string): string {
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029\f]/g, '\n')
    .replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, '')
    .replace(TERMINAL_COLOUR, '')
    .replace(/^```\w*$/gm, '')
    .replace(/[−–](?=\d)/g, '-')
    .replace(/[０-９]/g, (digit) => digit.normalize('NFKC'));
}

export function decode(bytes: Uint8Array): Result<{ text: string; notes: Note[] }, FileProblem> {
  const notes: Note[] = [];
  const wide = utf16Encoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(wide ?? 'utf-8', { fatal: wide === null }).decode(bytes);
  } catch {
    const name = legacyEncoding(bytes);
    text = new TextDecoder(name).decode(bytes);
    notes.push({ code: 'encoding', name });
  }
  // Old programs pad a file with zeros, or end it with Ctrl-Z.
  let end = text.length;
  while (end > 0 && '\0\x1a'.includes(text[end - 1])) end--;
  text = text.slice(0, end);
  return /[^\P{Cc}\t\n\v\f\r\u007f-\u009f]/u.test(text.replace(TERMINAL_COLOUR, ''))
    ? fail({ code: 'not-text' })
    : ok({ text, notes });
}
