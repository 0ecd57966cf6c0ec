/** The same from `src/` and from `dist/`. */
export const packageFolder = new URL('../', import.meta.url);
