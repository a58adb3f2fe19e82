import { type ReactNode, useEffect, useState } from 'react';
import { TOO_LARGE } from '../../formats/bounded';
import { type OpenedFile, type OpenProblem, openBytes, openText } from '../../formats/import/open';
import { keepingText } from '../../i18n/keeping';
import { readingText } from '../../i18n/readings';
import { LIMITS } from '../../model/instance';
import { fail, type Result } from '../../model/result';
import { preview } from '../../state/importing';
import { Dialog } from '../common/Dialog';
import { useSession, useText } from '../common/hooks';
import { DataPreview } from './DataPreview';
import { Actions, InstanceFacts, Refusal } from './preview-parts';

type Outcome = Result<OpenedFile, OpenProblem> | 'unreadable';

async function open(source: File | string): Promise<Outcome> {
  try {
    if (typeof source === 'string') return await openText(source);
    return source.size > LIMITS.inputBytes
      ? fail(TOO_LARGE)
      : await openBytes(new Uint8Array(await source.arrayBuffer()));
  } catch {
    return 'unreadable';
  }
}

function Body({ outcome }: { outcome: Outcome }): ReactNode {
  const { documents } = useSession();
  const t = useText(keepingText);
  const { otherEngine } = useText(readingText);
  if (outcome === 'unreadable' || !outcome.ok) {
    return (
      <>
        {outcome === 'unreadable' ? (
          <p className="error">{t.unreadable}</p>
        ) : (
          <Refusal problem={outcome.error} />
        )}
        <Actions />
      </>
    );
  }
  const file = outcome.value;
  if (file.kind === 'data') return <DataPreview readings={file.readings} text={file.text} />;
  return (
    <>
      <p>{t.savedDocument}</p>
      <InstanceFacts {...file.document.instance} />
      {file.otherEngine && <p className="error">{otherEngine}</p>}
      <Actions onLoad={() => documents.replace(file.document)} />
    </>
  );
}

export default function ImportDialog({ source }: { source: File | string }): ReactNode {
  const t = useText(keepingText);
  const [read, setRead] = useState<{ source: File | string; outcome: Outcome } | null>(null);
  useEffect(() => {
    let wanted = true;
    open(source).then((outcome) => wanted && setRead({ source, outcome }));
    return () => {
      wanted = false;
    };
  }, [source]);
  return (
    <Dialog title={t.importTitle} onClose={() => preview(null)}>
      <p className="hint">{typeof source === 'string' ? t.pasted : source.name}</p>
      {read?.source === source ? <Body outcome={read.outcome} /> : <p>{t.working}</p>}
    </Dialog>
  );
}
