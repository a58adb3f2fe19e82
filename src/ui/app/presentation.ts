import { preferences, setPresenting } from '../../state/preferences';

/** Full screen needs a click or a key, and some browsers lack it. The large layout works without. */
export function present(presenting: boolean): void {
  setPresenting(presenting);
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) document.exitFullscreen();
}

/** Keeps the root element in step with the preferences. */
export function applyPreferences(): void {
  const root = document.documentElement;
  const apply = (): void => {
    const { language, theme, presenting } = preferences.getState();
    root.lang = language;
    Object.assign(root.dataset, { theme, presenting });
  };
  apply();
  preferences.subscribe(apply);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || setPresenting(false));
  // An address cannot ask for full screen, so the first click does.
  addEventListener('click', () => preferences.getState().presenting && present(true), { once: true });
}
