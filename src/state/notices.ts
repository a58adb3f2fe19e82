import { createStore } from 'zustand/vanilla';
import type { Opened } from '../formats/document';
import type { OpenProblem } from '../formats/import/open';
import type { LinkProblem } from '../formats/link';
import { inBoth, type Text, word } from '../i18n/language';
import { problemText } from '../i18n/problems';
import { replayText } from '../i18n/replay';

export interface Notice {
  /** A notice replaces an earlier one on the same topic. */
  topic: string;
  message: Text<string>;
  /** A problem stays until it is dismissed; news goes by itself. */
  tone: 'problem' | 'news';
  /** An address to show under the message. */
  link?: string;
  /** A button under the message. */
  action?: { label: Text<string>; run: () => void };
}

const NEWS_MS = 6000;

export const notices = createStore((): { list: Notice[] } => ({ list: [] }));

export function dismiss(topic: string): void {
  notices.setState(({ list }) => ({ list: list.filter((notice) => notice.topic !== topic) }));
}

export function notify(notice: Notice): void {
  notices.setState(({ list }) => ({ list: [...list.filter(({ topic }) => topic !== notice.topic), notice] }));
  if (notice.tone === 'news')
    setTimeout(() => notices.getState().list.includes(notice) && dismiss(notice.topic), NEWS_MS);
}

export function reportProblem(topic: string, problem: OpenProblem | LinkProblem): void {
  notify({ topic, tone: 'problem', message: inBoth(problemText, (text) => word(text, problem)) });
}

export function reportEngine({ otherEngine }: Pick<Opened, 'otherEngine'>): void {
  if (otherEngine)
    notify({ topic: 'engine', tone: 'problem', message: inBoth(replayText, (text) => text.otherEngine) });
}
