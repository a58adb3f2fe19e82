import type { LabDocument } from '../../formats/document';
import { readBlock } from '../../formats/import/matrix';
import type { Draft } from '../../model/matrix';
import { checkOutput } from '../../state/importing';
import { recognise } from './asking';

/** Text pasted into the matrix: a program's output goes to the check, and a block of cells is written. */
export async function takePaste(
  text: string,
  document: LabDocument,
  write: (block: Draft) => void,
): Promise<void> {
  // One line of a spreadsheet's cells is not worth starting a worker for.
  const isFewCells = /^[\d\t]*\s*$/.test(text);
  if (!isFewCells && (await recognise(text, document))) checkOutput(text);
  else write(readBlock(text));
}
