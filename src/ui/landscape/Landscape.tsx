import type { ReactNode } from 'react';
import { landscapeText } from '../../i18n/landscape';
import { useText } from '../common/hooks';
import { useLandscape } from '../theory/use-findings';

export default function Landscape(): ReactNode {
  const t = useText(landscapeText);
  const sought = useLandscape();
  if (typeof sought === 'string' || !sought.ok) return null;
  return <p>{t.valleys(sought.value.basins.filter(({ children }) => children.length === 0).length)}</p>;
}
