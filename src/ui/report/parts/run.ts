import { gapOf, verdictOn } from '../../../anneal/criteria/reference';
import { toStored } from '../../../formats/document';
import { packLink } from '../../../formats/link';
import { type Block, paragraph, section, warning } from '../../../formats/report/model';
import { numbers } from '../../../i18n/numbers';
import { reportText } from '../../../i18n/report';
import { stageText } from '../../../i18n/stage';
import { addressOf } from '../../../state/route';
import { opensOnlyHere } from '../../files/download';
import type { Facts } from '../facts';

/** What a reader must know first: how far the run has come, and what its result is worth. */
export function summaryBlocks({
  language,
  setup,
  snapshot,
  reference,
  criterion,
  words,
  best,
}: Facts): Block[] {
  const [t, { whole, percent }] = [reportText[language], numbers[language]];
  const size = t.size(setup.instance.durations.length, setup.instance.m);
  if (!best) return [warning(t.invalid(words.symbol)), paragraph(size)];
  const { value } = best.measure;
  const share = criterion.gapUnit === 'share' ? ` (${percent(gapOf(criterion, value, reference))})` : '';
  const verdict = t.verdicts[verdictOn(value, reference)](
    whole(reference.value),
    whole(value - reference.value) + share,
  );
  const simple = setup.longestFirst?.value ?? Infinity;
  const result = [
    size,
    `${t.matrix[snapshot ? 'best' : 'start']}: ${words.symbol}\u00a0=\u00a0${whole(value)}.`,
    verdict,
    ...(simple < value ? [stageText[language].longestFirstWins(simple)] : []),
  ];
  const caveat = snapshot ? t.unfinished(snapshot.step) : t.notStarted;
  return [...(snapshot?.stop ? [] : [warning(caveat)]), paragraph(result.join(' '))];
}

export function searchBlocks({ language, setup, snapshot, reference, words }: Facts): Block[] {
  if (!snapshot || setup.startValue === null) return [];
  const [t, { whole }] = [reportText[language], numbers[language]];
  const { step, value, best, bestAt, stop } = snapshot;
  const progress = t.progress(words.symbol, whole(setup.startValue), whole(value), step, whole(best), bestAt);
  const stopped = stop ? stageText[language].stopped[stop === 'optimum' ? reference.kind : stop] : '';
  return [section(t.search), paragraph(`${progress} ${stopped}`.trim())];
}

export function replayBlocks({ language, document, best }: Facts): Block[] {
  const t = reportText[language];
  const packed = packLink(toStored(document));
  if (!packed.ok) return [section(t.replay), paragraph(`${t.noLink} ${t.asFile}`)];
  const address = addressOf({ page: 'workbench', link: packed.value });
  return [
    section(t.replay),
    paragraph(best ? t.link : t.invalidLink),
    ...(opensOnlyHere(address) ? [paragraph(`${t.onlyHere} ${t.asFile}`)] : []),
    { kind: 'link', address },
  ];
}
