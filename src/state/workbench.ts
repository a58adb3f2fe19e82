import { WebStorage } from '../storage/web-storage';
import type { Connect } from '../worker/connection';
import { Address } from './address';
import { openingDocument } from './edits';
import { createSession, type Session } from './session';
import { Works } from './works';

export interface Workbench {
  session: Session;
  works: Works;
  address: Address;
}

/** The user's own session, tied to the browser's storage and to the address. Resolves with their work open. */
export async function openWorkbench(connect: Connect): Promise<Workbench> {
  const session = createSession(openingDocument(), connect);
  const tab = new WebStorage(() => sessionStorage);
  const works = new Works(session.documents, { local: new WebStorage(() => localStorage), tab });
  const address = new Address(works);
  await address.start(tab);
  session.documents.forgetHistory();
  await works.catchUp();

  const { autosave } = works;
  addEventListener('beforeunload', (event) => {
    if (autosave.secure()) return;
    event.preventDefault();
    // Chrome before 119 asks only if this is set.
    event.returnValue = true;
  });
  addEventListener('pagehide', () => autosave.secure());
  // A phone may end a hidden page with no further event.
  document.addEventListener('visibilitychange', () =>
    document.hidden ? autosave.secure() : works.catchUp(),
  );
  addEventListener('focus', () => works.catchUp());
  return { session, works, address };
}
