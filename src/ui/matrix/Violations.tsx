import { lazy, type ReactNode } from 'react';
import { Lazy } from '../common/Lazy';

const ViolationList = lazy(() => import('./ViolationList'));

/** The first screen's matrix is valid, so the list loads with the first fault. */
export function Violations(): ReactNode {
  return (
    <Lazy>
      <ViolationList />
    </Lazy>
  );
}
