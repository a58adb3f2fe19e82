import { DIALECTS, type Table, toCsv } from '../../formats/export/csv';
import { packLink } from '../../formats/link';
import { keepingText } from '../../i18n/keeping';
import { inBoth } from '../../i18n/language';
import { notify, reportProblem } from '../../state/notices';
import { preferences } from '../../state/preferences';
import { addressOf } from '../../state/route';

export function download(name: string, content: Blob | string, type = 'text/plain'): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export function downloadCsv(name: string, table: Table): void {
  download(`${name}.csv`, toCsv(table, DIALECTS[preferences.getState().language]), 'text/csv');
}

export async function copyLink(page: 'workbench' | 'experiments', value: unknown): Promise<void> {
  const packed = packLink(value);
  if (!packed.ok) return reportProblem('link', packed.error);
  const address = addressOf({ page, link: packed.value });
  try {
    await navigator.clipboard.writeText(address);
    notify({ topic: 'link', tone: 'news', message: inBoth(keepingText, (t) => t.linkCopied), link: address });
  } catch {
    notify({
      topic: 'link',
      tone: 'problem',
      message: inBoth(keepingText, (t) => t.copyByHand),
      link: address,
    });
  }
}
