import { useEffect, useState } from 'react';
import type { Block } from '../../formats/report/model';
import { useLanguage, useRun, useSession } from '../common/hooks';
import type { ExperimentChoices } from '../experiments/report';
import { reportBlocks } from './content';

/** The content follows the run whenever that stands still. Until it has caught up, it is not `fresh`. */
export function useBlocks(choices: ExperimentChoices): { blocks: readonly Block[] | null; fresh: boolean } {
  const session = useSession();
  const language = useLanguage();
  const still = useRun((state) => (state.playing ? null : state));
  const [written, setWritten] = useState<{ blocks: Block[]; of: unknown[] } | null>(null);
  const [failure, setFailure] = useState<{ error: unknown } | null>(null);
  useEffect(() => session.run.pause(), [session]);
  useEffect(() => {
    if (!still) return;
    let wanted = true;
    reportBlocks(session, language, choices).then(
      (blocks) => wanted && setWritten({ blocks, of: [still, language, choices] }),
      (error: unknown) => wanted && setFailure({ error }),
    );
    return () => {
      wanted = false;
    };
  }, [session, language, still, choices]);
  if (failure) throw failure.error;
  const fresh = [still, language, choices].every((part, k) => part === written?.of[k]);
  return { blocks: written?.blocks ?? null, fresh };
}
