import { failureText } from '../../i18n/failures';
import { inBoth } from '../../i18n/language';
import { type Notice, notify } from '../../state/notices';

export type LoadFailure = 'updated' | 'offline' | 'missing';

/** Browsers give a failed `import()` no type of its own. These are their words, and Vite's for a style sheet. */
const NOT_LOADED = /dynamically imported module|module script failed|valid JavaScript MIME|Unable to preload/;

export function isLoadFailure(error: unknown): boolean {
  return NOT_LOADED.test(String(error));
}

/** Asks the site for the page again: if that starts from another script, the old parts are gone. */
export async function whyNotLoaded(): Promise<LoadFailure> {
  const entry = document.querySelector('script[type=module][src]')?.getAttribute('src') ?? '';
  try {
    const response = await fetch(location.href, { cache: 'reload' });
    return response.ok && !(await response.text()).includes(entry) ? 'updated' : 'missing';
  } catch {
    return 'offline';
  }
}

/** For code that an action needed, and that has no place of its own to show a failure in. */
export async function reportNotLoaded(topic: Notice['topic']): Promise<void> {
  const cause = await whyNotLoaded();
  notify({ topic, tone: 'problem', message: inBoth(failureText, (t) => t[cause]) });
}
