import { bilingual } from './language';

/** What is said of saved work as it opens. A link needs it on the first screen. */
export const replayText = bilingual(
  { otherEngine: 'This was saved with another version of the engine, so its run may replay differently.' },
  { otherEngine: 'Это сохранено с другой версией движка, поэтому запуск может повториться неточно.' },
);
