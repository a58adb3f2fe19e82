import type { ReactNode } from 'react';
import { CRITERION_IDS } from '../../anneal/criteria/criteria';
import { MOST_SEARCHED_JOBS } from '../../anneal/criteria/reference';
import { commandText } from '../../i18n/commands';
import { commonText } from '../../i18n/common';
import { criterionText } from '../../i18n/criteria';
import { helpText } from '../../i18n/help';
import { Dialog } from '../common/Dialog';
import { useText } from '../common/hooks';
import { Rich } from '../common/Rich';
import { COMMANDS, type CommandName } from '../controls/commands';
import { keyLabel, PAGE_KEYS } from '../controls/keys';

/** The site has the notices beside it, and the one-file edition inside. */
function licencesAddress(): string {
  const text = document.getElementById('licences')?.textContent;
  return text ? URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' })) : 'licences.txt';
}

const LICENCES = licencesAddress();

export default function HelpDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useText(commonText);
  const { about, references, symbols, pageKeys, lessonKeys, keysHint, licences } = useText(helpText);
  const criteria = useText(criterionText);
  const { explained, space } = useText(commandText);
  const names = Object.keys(COMMANDS) as CommandName[];
  const lines: [readonly string[], string][] = [
    ...names.map((name): [readonly string[], string] => [
      COMMANDS[name].keys.filter((key) => !key.startsWith('Numpad')),
      explained[name],
    ]),
    [[PAGE_KEYS.workbench], pageKeys.workbench],
    [[PAGE_KEYS.lessons], pageKeys.lessons],
    [[PAGE_KEYS.experiments], pageKeys.experiments],
    [['1', '2', '3'], lessonKeys.answer],
    [['Enter'], lessonKeys.advance],
    [['PageDown', 'PageUp'], lessonKeys.turn],
    [['KeyP'], t.present],
    [['?'], t.help],
  ];
  return (
    <Dialog title={t.help} onClose={onClose}>
      <p>
        <Rich text={about} />
      </p>
      <ul className="criteria">
        {CRITERION_IDS.map((id) => criteria[id]).map(({ title, formula, meaning, course }) => (
          <li key={title}>
            <strong>{title}</strong> = <Rich text={`${formula}: ${meaning}`} />
            {course && <span className="hint"> ({course})</span>}
          </li>
        ))}
      </ul>
      {references(MOST_SEARCHED_JOBS).map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <p>
        <Rich text={symbols} />
      </p>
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
