import { beforeEach, expect, test } from 'vitest';
import { toStored } from '../../src/formats/document';
import { packLink } from '../../src/formats/link';
import { EXAMPLES } from '../../src/model/examples';
import { Autosave } from '../../src/state/autosave';
import { createDocumentStore } from '../../src/state/document-store';
import { documentFor, openingDocument, setSeed } from '../../src/state/edits';
import { notices } from '../../src/state/notices';
import { Shelf } from '../../src/state/shelf';

const link = packLink(toStored(documentFor(EXAMPLES.trap, {}, 500))).value;

function openTab({ memory = new Map(), at = null, storage = () => localStorage } = {}) {
  const documents = createDocumentStore(openingDocument());
  const autosave = new Autosave(documents, new Shelf(storage), () => ({
    getItem: (key) => memory.get(key) ?? null,
    setItem: (key, value) => memory.set(key, value),
  }));
  autosave.start(at);
  return {
    autosave,
    documents,
    seed: () => documents.get().seed,
    edit: (seed) => {
      documents.edit(setSeed(seed));
      autosave.flush();
    },
    reload: () => {
      autosave.setLeaving(true);
      return openTab({ memory, at });
    },
    duplicate: () => openTab({ memory: new Map(memory), at }),
  };
}

const shelved = () => {
  const shelf = new Shelf(() => localStorage);
  return shelf.list().map(({ id }) => shelf.read(id).value.document.seed);
};
const said = () =>
  notices
    .getState()
    .list.map(({ message }) => message.en)
    .join();

beforeEach(() => {
  localStorage.clear();
  notices.setState({ list: [] });
});

test('an edit made just before a reload is kept, in one entry', () => {
  let tab = openTab();
  for (const seed of [11, 12]) {
    tab.documents.edit(setSeed(seed));
    tab = tab.reload();
  }
  expect([tab.seed(), shelved()]).toEqual([12, [12]]);
});

test('a second or duplicated tab starts from the work and never writes over it', () => {
  const first = openTab();
  first.edit(11);
  const others = [openTab(), first.duplicate()];
  expect(others.map((tab) => tab.seed())).toEqual([11, 11]);
  others[0].edit(22);
  others[1].edit(33);
  expect([first, ...others].map((tab) => tab.reload().seed())).toEqual([11, 22, 33]);
});

test('links, even edited ones, leave the own work as the one that opens', () => {
  openTab().edit(11);
  for (let k = 0; k < 30; k++) openTab({ at: link }).edit(600 + k);
  const linked = openTab({ at: link });
  expect(linked.seed()).toBe(500);
  linked.edit(501);
  expect([linked.reload().seed(), openTab().seed()]).toEqual([501, 11]);
  linked.autosave.adopt();
  expect(openTab().seed()).toBe(501);
  expect(shelved()).toContain(11);
});

test('loading an example keeps the edited work on the shelf', () => {
  const tab = openTab();
  tab.documents.edit(setSeed(11));
  tab.documents.replace(documentFor(EXAMPLES.trap, {}, 22));
  tab.autosave.flush();
  expect(shelved()).toEqual([22, 11]);
});

test('an autosave from a newer version is named and left alone', () => {
  openTab().edit(11);
  const key = Object.keys(localStorage).find((name) => name.includes(':work:'));
  const newer = localStorage.getItem(key).replace('"version":1', '"version":9');
  localStorage.setItem(key, newer);
  openTab().edit(22);
  expect(said()).toContain('newer Anneal Lab');
  expect(localStorage.getItem(key)).toBe(newer);
});

test.each([
  ['QuotaExceededError', 'storage is full'],
  ['SecurityError', 'blocks storage'],
])('a %s gets a plain message, and work goes on', (name, message) => {
  const tab = openTab({
    storage: () => {
      throw new DOMException('', name);
    },
  });
  tab.edit(11);
  expect(said()).toContain(message);
  expect(tab.seed()).toBe(11);
});
