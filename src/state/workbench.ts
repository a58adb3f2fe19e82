import type { Connect } from '../worker/connection';
import { Autosave } from './autosave';
import { openingDocument } from './edits';
import { replaceRoute, router } from './route';
import { createSession, type Session } from './session';
import { Shelf } from './shelf';

export interface Workbench {
  session: Session;
  autosave: Autosave;
}

/** The user's own session, tied to the browser's storage and to the address. */
export function openWorkbench(connect: Connect): Workbench {
  const session = createSession(openingDocument(), connect);
  const autosave = new Autosave(session.documents, new Shelf(() => localStorage), () => sessionStorage);
  const { route } = router.getState();
  autosave.start(route.page === 'workbench' ? route.link : null);

  router.subscribe(({ route: next }) => {
    const { link } = autosave.store.getState();
    if (next.page !== 'workbench' || next.link === link) return;
    if (next.link === null) autosave.openOwn();
    else autosave.openLink(next.link);
  });
  autosave.store.subscribe(({ link }) => {
    if (router.getState().route.page === 'workbench') replaceRoute({ page: 'workbench', link });
  });
  addEventListener('pagehide', () => autosave.setLeaving(true));
  addEventListener('pageshow', () => autosave.setLeaving(false));
  document.addEventListener('visibilitychange', () => autosave.flush());
  return { session, autosave };
}
