import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { standAlone } from './paper';

export interface PageFigure {
  /** For a file, without its extension. */
  name: string;
  title: string;
  /** In pixels of 1/96 inch. */
  width: number;
  height: number;
  svg: string;
}

/** Renders a view outside the page, and gives every `Sheet` in it. */
export async function drawSheets(view: ReactNode): Promise<PageFigure[]> {
  // The caller may be an effect, and React cannot render inside one.
  await Promise.resolve();
  const holder = document.createElement('div');
  const failures: unknown[] = [];
  const root = createRoot(holder, { onUncaughtError: (error) => failures.push(error) });
  try {
    flushSync(() => root.render(view));
    if (failures.length > 0) throw failures[0];
    return [...holder.querySelectorAll<SVGSVGElement>('svg[data-sheet]')].map((sheet) => ({
      name: sheet.getAttribute('data-sheet') ?? '',
      title: sheet.querySelector('title')?.textContent ?? '',
      width: Number(sheet.getAttribute('width')),
      height: Number(sheet.getAttribute('height')),
      svg: standAlone(sheet),
    }));
  } finally {
    root.unmount();
  }
}

export async function drawSheet(sheet: ReactNode): Promise<PageFigure> {
  return (await drawSheets(sheet))[0];
}

/** 288 dots an inch. */
const PNG_SCALE = 3;

export async function toPng({ svg, width, height }: PageFigure): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
