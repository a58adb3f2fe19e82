import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { commonText } from '../../i18n/common';
import { dismiss, notices } from '../../state/notices';
import { IconButton } from '../common/controls';
import { useLanguage, useText } from '../common/hooks';

export function Notices(): ReactNode {
  const t = useText(commonText);
  const language = useLanguage();
  const list = useStore(notices, (state) => state.list);
  return (
    <div className="notices" aria-live="polite">
      {list.map(({ topic, message, tone, link, action }) => (
        <div key={topic} className={`notice notice-${tone}`} role={tone === 'problem' ? 'alert' : undefined}>
          <div className="stack">
            <p>{message[language]}</p>
            {link && (
              <input readOnly value={link} aria-label={t.link} onFocus={({ target }) => target.select()} />
            )}
            {action && (
              <button type="button" className="small" onClick={action.run}>
                {action.label[language]}
              </button>
            )}
          </div>
          <IconButton icon={X} label={t.close} onClick={() => dismiss(topic)} />
        </div>
      ))}
    </div>
  );
}
