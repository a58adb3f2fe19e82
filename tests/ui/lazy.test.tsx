import { cleanup, render, screen } from '@testing-library/react';
import { lazy } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { Lazy } from '../../src/ui/common/Lazy';

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

const show = (Part) =>
  render(
    <Lazy>
      <Part />
    </Lazy>,
    { onCaughtError: () => {} },
  );

test('an error in drawing is named, and not blamed on the connection', () => {
  show(() => [].toShuffled());
  expect(screen.getByRole('alert').textContent).toMatch(/error in the program.*toShuffled is not a function/);
  expect(screen.getByRole('alert').textContent).not.toContain('connection');
});

test.each([
  ['<script src="new.js">', /has been updated/],
  ['<script src="old.js">', /did not send/],
  [null, /Check the connection/],
])('a part that does not load, when the site answers %j', async (answer, message) => {
  document.head.innerHTML = '<script type="module" src="old.js"></script>';
  vi.stubGlobal('fetch', async () =>
    answer ? new Response(answer) : Promise.reject(new TypeError('Failed to fetch')),
  );
  show(lazy(() => Promise.reject(new TypeError('error loading dynamically imported module: part.js'))));
  expect((await screen.findByText(message)).textContent).toContain('Reload');
});
