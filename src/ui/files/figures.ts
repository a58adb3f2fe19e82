import { inBoth } from '../../i18n/language';
import { sharingText } from '../../i18n/sharing';
import { notify } from '../../state/notices';
import { type PageFigure, toPng } from '../figures/draw';
import { download } from './download';

export const PICTURE_FORMATS = ['svg', 'png'] as const;
export type PictureFormat = (typeof PICTURE_FORMATS)[number];

/** Saves a figure once it is drawn, or says that it could not be. */
export async function downloadFigure(drawn: Promise<PageFigure>, format: PictureFormat): Promise<void> {
  try {
    const figure = await drawn;
    if (format === 'svg') download(`${figure.name}.svg`, figure.svg, 'image/svg+xml');
    else download(`${figure.name}.png`, await toPng(figure), 'image/png');
  } catch {
    notify({ topic: 'export', tone: 'problem', message: inBoth(sharingText, (t) => t.exportFailed) });
  }
}
