/** Hands a text to the browser to save as a file. */
export function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read it only after they have asked where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
