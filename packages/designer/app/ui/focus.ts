/** How long after a dialog what it started may still take its opener away. */
const WATCH_MS = 5000;

const HOMES = ['[aria-label="Output structure"]', 'main [role="tree"]', 'main .cm-content', 'main button:enabled'];

function focusFirst(candidates: Iterable<Element | null>): void {
  for (const candidate of candidates) {
    if (candidate instanceof HTMLElement && candidate !== document.body) candidate.focus();
    if (document.activeElement !== document.body) return;
  }
}

/**
 * Keeps the focus from falling to the page after a dialog. It goes back to the opener or, where the dialog's work
 * removes or disables that, to what is being edited. The user's next key or click ends the watch.
 */
export function keepFocus(opener: Element | null): void {
  const mend = (): void => {
    const active = document.activeElement;
    if (active instanceof HTMLButtonElement && active.disabled) active.blur();
    if (document.activeElement === document.body)
      focusFirst([opener, ...HOMES.flatMap((selector) => [...document.querySelectorAll(selector)])]);
  };
  const observer = new MutationObserver(mend);
  observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ['disabled'] });
  const watch = new AbortController();
  const stop = (): void => {
    observer.disconnect();
    watch.abort();
  };
  for (const name of ['pointerdown', 'keydown']) addEventListener(name, stop, { capture: true, signal: watch.signal });
  setTimeout(stop, WATCH_MS);
}
