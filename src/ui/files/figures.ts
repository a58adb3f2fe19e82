import { inBoth } from '../../i18n/language';
import { sharingText } from '../../i18n/sharing';
import { notify } from '../../state/notices';
import { download } from './download';

export const PICTURE_FORMATS = ['svg', 'png'] as const;
export type PictureFormat = (typeof PICTURE_FORMATS)[number];

const SVG = 'http://www.w3.org/2000/svg';
const PNG_SCALE = 3;
const SHAPE_STYLES = [
  'fill',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linejoin',
  'stroke-linecap',
  'opacity',
  'paint-order',
];
const TEXT_STYLES = [...SHAPE_STYLES, 'font-size', 'font-weight'];

function element(name: string, attributes: Record<string, string | number>): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** A copy that needs no style sheet, in the light theme, which is the one that suits paper. */
function standAlone(svg: SVGSVGElement): string {
  const root = document.documentElement;
  const { theme } = root.dataset;
  root.dataset.theme = 'light';
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll('*');
  svg.querySelectorAll('*').forEach((original, k) => {
    const style = getComputedStyle(original);
    for (const name of ['class', 'style', 'tabindex']) copies[k].removeAttribute(name);
    if (original.matches('g, clipPath, title')) return;
    for (const name of original.matches('text, tspan') ? TEXT_STYLES : SHAPE_STYLES)
      copies[k].setAttribute(name, style.getPropertyValue(name));
  });
  root.dataset.theme = theme;

  const canvas = svg.parentElement?.querySelector('canvas');
  if (canvas) {
    copy.prepend(
      element('image', {
        href: canvas.toDataURL(),
        x: canvas.offsetLeft,
        y: canvas.offsetTop,
        width: canvas.offsetWidth,
        height: canvas.offsetHeight,
      }),
    );
  }
  copy.prepend(element('rect', { width: '100%', height: '100%', fill: '#fff' }));
  copy.removeAttribute('aria-hidden');
  copy.setAttribute('viewBox', `0 0 ${svg.width.baseVal.value} ${svg.height.baseVal.value}`);
  copy.setAttribute('font-family', 'Inter, Arial, sans-serif');
  return new XMLSerializer().serializeToString(copy);
}

async function rasterize(markup: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** Saves the chart that is marked `data-figure={name}`. */
export async function downloadFigure(name: string, format: PictureFormat): Promise<void> {
  try {
    const svg = document.querySelector<SVGSVGElement>(`svg[data-figure="${name}"]`);
    if (!svg) throw new Error(`No figure ${name}`);
    const markup = standAlone(svg);
    if (format === 'svg') download(`${name}.svg`, markup, 'image/svg+xml');
    else download(`${name}.png`, await rasterize(markup), 'image/png');
  } catch {
    notify({ topic: 'export', tone: 'problem', message: inBoth(sharingText, (t) => t.exportFailed) });
  }
}
