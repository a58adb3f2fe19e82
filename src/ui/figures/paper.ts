/** In pixels of 1/96 inch: 169 mm, the text of an A4 page, with type of 9 pt. */
export const PAPER = { width: 640, font: 12, rem: 14.5 } as const;

/** The light theme's colours, by the name of their `tone-` class. */
export const TONES: Record<string, string> = {
  ink: '#1c1b1a',
  soft: '#5f5b55',
  trace: '#948e84',
  accent: '#bd3f0c',
  good: '#17703f',
  0: '#1763b8',
  1: '#8a3fb5',
  2: '#0b7566',
  3: '#8a6100',
  4: '#b8256f',
  5: '#55606e',
};

const OWN_TONE = 'tone';
const WHITE = '#fff';
const RULE = '#e0dcd4';

/** What `chart.css` is to the screen. A later rule wins. */
const RULES: Record<string, Record<string, string | number>> = {
  '.axis line': { stroke: TONES.trace },
  '.grid line': { stroke: RULE },
  '.chart-title': { 'font-weight': 600, fill: TONES.ink },
  '.halo': { 'paint-order': 'stroke', stroke: WHITE, 'stroke-linejoin': 'round', 'stroke-width': 4 },
  '.curve': { fill: 'none', stroke: OWN_TONE, 'stroke-linejoin': 'round', 'stroke-width': 1.6 },
  '.band': { fill: OWN_TONE, opacity: 0.2 },
  '.solid': { fill: OWN_TONE },
  '.end-label': { 'font-weight': 600, fill: OWN_TONE },
  '.dashed': { 'stroke-dasharray': '6 3.5' },
  '.dotted': { 'stroke-dasharray': '1.7 3.2' },
  '.thin, .trace': { 'stroke-width': 1 },
  '.strong': { 'stroke-width': 2.1 },
  '.faint': { opacity: 0.35 },
  '.measure-casing': { stroke: WHITE, 'stroke-width': 1.6 },
  '.run-dot': { opacity: 0.6 },
  svg: { overflow: 'visible' },
};

const FOR_THE_SCREEN = /^(class|style|tabindex|role|aria-.*|data-(testid|figure|sheet))$/;

/** Characters that XML cannot hold, not even escaped. */
const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function toneOf(element: Element): string {
  const classes = element.closest('[class*="tone-"]')?.getAttribute('class') ?? '';
  return TONES[/tone-(\w+)/.exec(classes)?.[1] ?? 'ink'];
}

/** The markup of a drawing with every style as an attribute, so that it needs no style sheet. */
export function standAlone(drawing: SVGSVGElement): string {
  const svg = drawing.cloneNode(true) as SVGSVGElement;
  for (const [selector, attributes] of Object.entries(RULES))
    for (const element of svg.querySelectorAll(selector))
      for (const [name, value] of Object.entries(attributes))
        element.setAttribute(name, value === OWN_TONE ? toneOf(element) : String(value));
  for (const element of [svg, ...svg.querySelectorAll('*')]) {
    const fill = (element as SVGElement).style?.fill;
    // A theme's colour marks a shape with nothing to show.
    if (fill) element.setAttribute('fill', fill.startsWith('var(') ? RULE : fill);
    for (const name of element.getAttributeNames())
      if (FOR_THE_SCREEN.test(name)) element.removeAttribute(name);
  }
  return new XMLSerializer().serializeToString(svg).replace(NOT_XML, ' ');
}
