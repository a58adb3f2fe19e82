import { TOO_LARGE } from '../formats/bounded';
import { type ImportProblem, type OpenResult, openBytes, openText } from '../formats/import/open';
import {
  type Dimensions,
  type FilePreview,
  type InstancePreview,
  previewFile,
  previewReading,
} from '../formats/import/preview';
import type { OnProgress, Progress } from '../formats/import/progress';
import { choose, type Reading } from '../formats/import/readings';
import { LIMITS } from '../model/instance';
import { fail, type Result } from '../model/result';

/** Which reading to apply, and what to multiply its durations by. */
export interface ReadingChoice {
  id: string;
  scale: number;
}

export type ToImporter =
  { type: 'open'; source: Blob | string; present: Dimensions } | { type: 'read'; choice: ReadingChoice };

/** Why no verdict on the file's contents came. */
export type ImportFailure =
  { code: 'unreadable' } | { code: 'blocked' } | { code: 'crashed'; detail?: string };

export type FromImporter =
  | { type: 'progress'; progress: Progress }
  | { type: 'opened'; file: FilePreview }
  | { type: 'refused'; problem: ImportProblem }
  | { type: 'read'; choice: ReadingChoice; result: Result<InstancePreview, ImportProblem> }
  | { type: 'failed'; failure: ImportFailure };

/** Null if the system would not give the file's bytes, as for a folder. */
async function open(source: Blob | string, onProgress: OnProgress): Promise<OpenResult | null> {
  if (typeof source === 'string') return openText(source, onProgress);
  if (source.size > LIMITS.inputBytes) return fail(TOO_LARGE);
  const buffer = await source.arrayBuffer().catch(() => null);
  return buffer && openBytes(new Uint8Array(buffer), onProgress);
}

/** The import worker's side: it keeps the readings of one file, and previews any of them on request. */
export function serveImport(reply: (message: FromImporter) => void): (message: ToImporter) => Promise<void> {
  let readings: Reading[] = [];
  let reported = '';
  const onProgress: OnProgress = (progress) => {
    const percent = `${progress.stage} ${progress.share && Math.floor(progress.share * 100)}`;
    if (percent !== reported) reply({ type: 'progress', progress });
    reported = percent;
  };
  const answer = async (message: ToImporter): Promise<FromImporter> => {
    if (message.type === 'read') {
      const { choice } = message;
      const reading = choose(readings, choice.id);
      return {
        type: 'read',
        choice,
        result: reading.ok ? previewReading(reading.value, choice.scale) : reading,
      };
    }
    onProgress({ stage: 'reading', share: null });
    const opened = await open(message.source, onProgress);
    if (!opened) return { type: 'failed', failure: { code: 'unreadable' } };
    if (!opened.ok) return { type: 'refused', problem: opened.error };
    if (opened.value.kind === 'data') readings = opened.value.readings;
    return { type: 'opened', file: previewFile(opened.value, message.present) };
  };
  return (message) =>
    answer(message).then(reply, (error) =>
      reply({ type: 'failed', failure: { code: 'crashed', detail: String(error) } }),
    );
}
