import type { ReactNode } from 'react';
import { commandText } from '../../i18n/commands';
import { commonText } from '../../i18n/common';
import { helpText } from '../../i18n/help';
import { Dialog } from '../common/Dialog';
import { useText } from '../common/hooks';
import { COMMANDS, type CommandName } from '../controls/commands';
import { keyLabel } from '../controls/keys';

/** The site has the notices beside it, and the one-file edition inside. */
function licencesAddress(): string {
  const text = document.getElementById('licences')?.textContent;
  return text ? URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' })) : 'licences.txt';
}

const LICENCES = licencesAddress();

export default function HelpDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useText(commonText);
  const { about, keysHint, licences } = useText(helpText);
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
      {about.map((paragraph) => (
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
      <p className="hint">{keysHint}</p>
      <p className="hint">
        <a href={LICENCES} target="_blank" rel="license noreferrer">
          {licences}
        </a>
      </p>
    </Dialog>
  );
}
