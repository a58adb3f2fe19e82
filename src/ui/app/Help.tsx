import type { ReactNode } from 'react';
import { commandText } from '../../i18n/commands';
import { commonText } from '../../i18n/common';
import { Dialog } from '../common/Dialog';
import { useText } from '../common/hooks';
import { COMMANDS, type CommandName } from '../controls/commands';
import { keyLabel } from '../controls/keys';

export function Help({ onClose }: { onClose: () => void }): ReactNode {
  const t = useText(commonText);
  const { explained, space } = useText(commandText);
  const names = Object.keys(COMMANDS) as CommandName[];
  const lines: [readonly string[], string][] = [
    ...names.map((name): [readonly string[], string] => [
      COMMANDS[name].keys.filter((key) => !key.startsWith('Numpad')),
      explained[name],
    ]),
    [['KeyP'], t.present],
    [['?'], t.help],
  ];
  return (
    <Dialog title={t.help} onClose={onClose}>
      {t.about.map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <dl className="facts keys">
        {lines.map(([keys, effect]) => (
          <div key={effect}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{key === 'Space' ? space : keyLabel(key)}</kbd>
              ))}
            </dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">{t.keysHint}</p>
    </Dialog>
  );
}
