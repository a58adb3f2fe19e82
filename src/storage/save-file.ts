/** Hands a document's text to the browser as a download. It loads nothing, so it outlives a redeployment. */
export function saveFile(text: string, name: string | null): void {
  const url = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href: url, download: `${name ?? 'anneal-lab'}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
