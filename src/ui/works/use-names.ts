import { useStore } from 'zustand';
import { nameWorks } from '../../state/work-names';
import type { Works } from '../../state/works';
import { useLanguage } from '../common/hooks';

/** The name of every work, by id, the one on screen included. */
export function useNames({ autosave }: Works): Map<string, string> {
  const { labels, current } = useStore(autosave.store);
  const stored = labels.find(({ id }) => id === current.id);
  return nameWorks([...labels, { ...current, name: stored ? stored.name : current.name }], useLanguage());
}
