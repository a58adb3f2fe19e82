import { Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { keepingText } from '../../i18n/keeping';
import type { Autosave } from '../../state/autosave';
import { preview } from '../../state/importing';
import { IconButton } from '../common/controls';
import { useLanguage, useNumbers, useText } from '../common/hooks';
import { Menu } from '../common/Menu';

function EarlierWork({ autosave, close }: { autosave: Autosave; close: () => void }): ReactNode {
  const t = useText(keepingText);
  const language = useLanguage();
  const { whole } = useNumbers();
  const [entries, setEntries] = useState(() => autosave.shelf.list());
  if (entries.length === 0) return null;
  return (
    <>
      <h2>{t.recent}</h2>
      {entries.map(({ id, n, m, first, savedAt, fromLink }) => (
        <div key={id} className="menu-line">
          <button
            type="button"
            className="quiet menu-item"
            onClick={() => {
              autosave.openSaved(id);
              close();
            }}
          >
            M = {whole(m)}, N = {whole(n)}: {first.join(', ')}
            {n > first.length && '…'}
            <span className="hint">
              {new Date(savedAt).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' })}
              {fromLink && `, ${t.fromLink}`}
            </span>
          </button>
          <IconButton
            icon={Trash2}
            label={t.forget}
            onClick={() => {
              autosave.shelf.remove(id);
              setEntries(autosave.shelf.list());
            }}
          />
        </div>
      ))}
    </>
  );
}

export function OpenMenu({ autosave }: { autosave: Autosave }): ReactNode {
  const t = useText(keepingText);
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={input}
        type="file"
        hidden
        data-testid="open-file"
        onChange={({ target }) => {
          preview(target.files?.[0] ?? null);
          // Otherwise choosing the same file again would do nothing.
          target.value = '';
        }}
      />
      <Menu label={t.open}>
        {(close) => (
          <>
            <button
              type="button"
              className="quiet menu-item"
              onClick={() => {
                input.current?.click();
                close();
              }}
            >
              {t.openFile}
              <span className="hint">{t.fileKinds}</span>
            </button>
            <EarlierWork autosave={autosave} close={close} />
          </>
        )}
      </Menu>
    </>
  );
}
