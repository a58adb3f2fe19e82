import { strToU8, type Zippable, zipSync } from 'fflate';
import { type Picture, picturesOf, type Report } from './model';
import { figurePath, reportTex } from './tex';

interface Parts {
  /** The work as a file, which holds all that a summary leaves out. */
  work: string;
  missingNote: string;
  toPng: (picture: Picture) => Promise<Blob>;
}

/** The LaTeX source with its figures: as PNG, which pdflatex reads, and as SVG, which can be edited. */
export async function reportArchive(report: Report, { work, missingNote, toPng }: Parts): Promise<Blob> {
  const files: Zippable = {
    'report.tex': strToU8(reportTex(report, missingNote)),
    'work.json': strToU8(work),
  };
  for (const picture of picturesOf(report)) {
    const path = figurePath(report, picture);
    files[`${path}.png`] = [new Uint8Array(await (await toPng(picture)).arrayBuffer()), { level: 0 }];
    files[`${path}.svg`] = strToU8(picture.svg);
  }
  return new Blob([new Uint8Array(zipSync(files))]);
}
