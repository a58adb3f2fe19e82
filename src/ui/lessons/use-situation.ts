import { useState } from 'react';
import type { LabDocument } from '../../formats/document';
import { useDocument, useLanguage, useRun } from '../common/hooks';
import type { Situation } from './lesson';

export function useSituation(planned: LabDocument): Situation {
  const state = useRun((all) => all);
  const document = useDocument((all) => all);
  const language = useLanguage();
  const [trail, setTrail] = useState<number[]>([]);
  const { startValue } = state.setup;
  if (startValue !== null && startValue !== trail.at(-1)) setTrail([...trail, startValue]);
  return { ...state, language, planned, document, trail };
}
