import { Component, type ReactNode, Suspense, useEffect, useState } from 'react';
import { failureText } from '../../i18n/failures';
import { useText } from './hooks';
import { isLoadFailure, type LoadFailure, whyNotLoaded } from './load-failure';

function Failure({ error }: { error: unknown }): ReactNode {
  const t = useText(failureText);
  const [cause, setCause] = useState<LoadFailure | null>(null);
  const notLoaded = isLoadFailure(error);
  useEffect(() => {
    if (notLoaded) whyNotLoaded().then(setCause);
  }, [notLoaded]);
  return (
    <p className="error padded" role="alert">
      {notLoaded ? cause && t[cause] : `${t.fault} ${error}`}{' '}
      <button type="button" className="small" onClick={() => location.reload()}>
        {t.reload}
      </button>
    </p>
  );
}

interface Props {
  children: ReactNode;
  /** Gives the message of a failure the place that the part would have had, such as a dialog. */
  frame?: (failure: ReactNode) => ReactNode;
}

interface State {
  caught: { error: unknown } | null;
}

/** Holds a part that loads on first use, so that a failure to load or to draw costs that part alone. */
export class Lazy extends Component<Props, State> {
  override state: State = { caught: null };

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } };
  }

  override render(): ReactNode {
    const { children, frame } = this.props;
    if (!this.state.caught) return <Suspense>{children}</Suspense>;
    const failure = <Failure error={this.state.caught.error} />;
    return frame ? frame(failure) : failure;
  }
}
