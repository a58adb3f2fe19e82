import { lazy, type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { sharingText } from '../../i18n/sharing';
import { importing, preview } from '../../state/importing';
import { useText } from '../common/hooks';
import { Lazy } from '../common/Lazy';
import { isTyping } from '../controls/keys';

const ImportDialog = lazy(() => import('./ImportDialog'));

/** Takes files that are dropped and text that is pasted anywhere on the page to the preview. */
export function Intake(): ReactNode {
  const t = useText(sharingText);
  const source = useStore(importing, (state) => state.source);
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    };
    const onDrop = (event: DragEvent): void => {
      const file = event.dataTransfer?.files[0];
      setDragging(false);
      if (!file) return;
      event.preventDefault();
      preview(file);
    };
    const onPaste = ({ defaultPrevented, target, clipboardData }: ClipboardEvent): void => {
      // Excel puts a picture of the cells beside their text, so text comes first.
      const pasted = clipboardData?.getData('text') || clipboardData?.files[0];
      if (pasted && !defaultPrevented && !isTyping(target)) preview(pasted);
    };
    addEventListener('dragover', onDragOver, { signal });
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget === null && setDragging(false), {
      signal,
    });
    addEventListener('drop', onDrop, { signal });
    addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);
  return (
    <>
      {dragging && <div className="drop-zone">{t.dropHere}</div>}
      {source !== null && (
        <Lazy>
          <ImportDialog source={source} />
        </Lazy>
      )}
    </>
  );
}
