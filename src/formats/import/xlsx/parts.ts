import { Parser } from 'saxen';
import { LIMITS } from '../../../model/instance';
import { type Entry, TooLarge, unpack } from './archive';

export type Attributes = () => Record<string, string | undefined>;

/** Hears a part's elements, by their names without a prefix. */
export interface Listener {
  open(name: string, attributes: Attributes): void;
  /** `text` is what stood since the latest opening tag, with its entities still in it. */
  close?(name: string, text: string): void;
}

/** A cell holds 32,767 characters at most, and the parser goes over an unfinished one again with each piece. */
const LONGEST_GAP = 2 ** 20;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Undoes XML's entities and Excel's own "_x000D_". */
export function decodeText(text: string): string {
  if (!text.includes('&') && !text.includes('_x')) return text;
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));|_(x[\dA-F]{4})_/g,
    (_, name?: string, code?: string, excel?: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? excel}`)),
  );
}

/** Parses a part as it is unpacked, so that it is never in memory whole. */
export function parsePart(entry: Entry, listener: Listener, onBytes?: (count: number) => void): void {
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  let depth = 0;
  let gap = 0;
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      if (++depth > LIMITS.nesting) throw new Error('Nested too deep');
      text = '';
      gap = 0;
      listener.open(localName(name), attributes);
    })
    .on('closeTag', (name) => {
      depth--;
      listener.close?.(localName(name), text);
    })
    .on('text', (more) => {
      text += more;
    })
    .on('cdata', (more) => {
      text += more.replaceAll('&', '&amp;');
    });
  const decoder = new TextDecoder();
  unpack(entry, (chunk) => {
    if (gap > LONGEST_GAP) throw new TooLarge();
    gap += chunk.length;
    parser.write(decoder.decode(chunk, { stream: true }));
    onBytes?.(chunk.length);
  });
  parser.end();
}

/** The attributes of the elements of one name, for the small parts that describe a workbook. */
export function findElements(entry: Entry, name: string): Record<string, string | undefined>[] {
  const found: Record<string, string | undefined>[] = [];
  parsePart(entry, { open: (own, attributes) => own === name && found.push(attributes()) });
  return found;
}
