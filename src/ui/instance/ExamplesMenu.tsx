import { lazy, type ReactNode } from 'react';
import { instanceText } from '../../i18n/instance';
import { useText } from '../common/hooks';
import { Lazy } from '../common/Lazy';
import { Menu } from '../common/Menu';

const ExampleItems = lazy(() => import('./ExampleItems'));

export function ExamplesMenu(): ReactNode {
  const t = useText(instanceText);
  return (
    <Menu label={t.examplesMenu}>
      {(close) => (
        <Lazy>
          <ExampleItems close={close} />
        </Lazy>
      )}
    </Menu>
  );
}
