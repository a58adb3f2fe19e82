import { createStore } from 'zustand/vanilla';

/** Routes live after "#", so that they work on any static host and from a file. */
export type Route =
  | { page: 'workbench'; link: string | null }
  | { page: 'lessons'; lesson: number | null }
  | { page: 'experiments'; link: string | null };

export function parseRoute(hash: string): Route {
  const [, page, rest] = /^#?\/?(\w*)\/?(.*)$/s.exec(hash) ?? [];
  if (page === 'lessons') return { page, lesson: Number.parseInt(rest, 10) || null };
  if (page === 'experiments') return { page, link: rest || null };
  return { page: 'workbench', link: page === 'work' ? rest : null };
}

export function hashOf(route: Route): string {
  if (route.page === 'lessons') return route.lesson === null ? '#/lessons' : `#/lessons/${route.lesson}`;
  if (route.page === 'experiments')
    return route.link === null ? '#/experiments' : `#/experiments/${route.link}`;
  return route.link === null ? '#/' : `#/work/${route.link}`;
}

/** An address to share: without the sender's language or presentation mode. */
export function addressOf(route: Route): string {
  return location.href.replace(/[?#].*$/s, '') + hashOf(route);
}

export const router = createStore((): { route: Route } => ({ route: parseRoute(location.hash) }));

addEventListener('hashchange', () => router.setState({ route: parseRoute(location.hash) }));

/** `state` stays with this entry of the browser's history, through reloads, Back and Forward. */
export function replaceRoute(route: Route, state: object | null = null): void {
  history.replaceState(state, '', hashOf(route));
  router.setState({ route });
}
