import { Component, type ReactNode, Suspense } from 'react';
import { commonText } from '../../i18n/common';
import { useText } from './hooks';

function Failure(): ReactNode {
  return (
    <p className="error padded" role="alert">
      {useText(commonText).partFailed}
    </p>
  );
}

/** Holds a part that loads on first use, so that a lost connection costs that part alone. */
export class Lazy extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? <Failure /> : <Suspense>{this.props.children}</Suspense>;
  }
}
