import { isHeldAt } from '../../anneal/cooling/live-changes';
import { useDocument, useRun } from '../common/hooks';

/** Whether a hold or a quench is in force at the step on screen. */
export function useHeld(): boolean {
  const changes = useDocument((document) => document.changes);
  return useRun(({ snapshot }) => isHeldAt(changes, snapshot?.step ?? 0));
}
