import { useEffect, useRef, useState } from 'react';
import type { CriterionId } from '../../anneal/criteria/criteria';
import type { Instance } from '../../model/instance';
import type { Source } from '../../state/importing';
import { connectImporter } from '../../worker/import-connect';
import type { FromImporter } from '../../worker/import-serve';
import { useDocument } from '../common/hooks';
import { problemOf } from './asking';

const TYPING_PAUSE_MS = 200;

export type Reply = Extract<FromImporter, { type: 'checked' | 'refused' | 'failed' }>;

interface Question {
  source: Source;
  instance: Instance;
  criterion: CriterionId;
  reading: string | undefined;
}

interface Check {
  /** While `busy`, it is about an earlier text or reading, but never about another problem. */
  reply: Reply | null;
  busy: boolean;
  chooseReading(id: string): void;
}

/** Checks an output against the present work, in a worker that ends when the question changes. */
export function useCheck(source: Source): Check {
  const instance = useDocument((document) => document.instance);
  const criterion = useDocument(({ settings }) => settings.criterion);
  const [chosen, setChosen] = useState<Omit<Question, 'criterion'> | null>(null);
  const [answer, setAnswer] = useState<(Question & { reply: Reply }) | null>(null);
  const reading = chosen?.source === source && chosen.instance === instance ? chosen.reading : undefined;
  const empty = typeof source === 'string' && !/\S/.test(source);
  const lastSource = useRef(source);

  useEffect(() => {
    if (empty) {
      setAnswer(null);
      return;
    }
    let close = (): void => {};
    const ask = (): void => {
      const connection = connectImporter((reply) => {
        if (reply.type !== 'checked' && reply.type !== 'refused' && reply.type !== 'failed') return;
        connection.close();
        setAnswer({ source, instance, criterion, reading, reply });
      });
      close = connection.close;
      const problem = problemOf({ instance, settings: { criterion } });
      connection.post({ type: 'check', source, problem, reading });
    };
    const timer = setTimeout(ask, lastSource.current === source ? 0 : TYPING_PAUSE_MS);
    lastSource.current = source;
    return () => {
      clearTimeout(timer);
      close();
    };
  }, [source, empty, instance, criterion, reading]);

  const current = !empty && answer?.instance === instance && answer.criterion === criterion ? answer : null;
  return {
    reply: current?.reply ?? null,
    busy: !empty && (current?.source !== source || current.reading !== reading),
    chooseReading: (id) => setChosen({ source, instance, reading: id }),
  };
}
