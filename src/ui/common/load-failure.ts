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
