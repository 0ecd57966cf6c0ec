import { type LoadOptions, loadTemplate, type Template } from '@transloom/gxp-loader';

/** What makes the runs of a test repeat. Saved outputs hold what these give, so they never change. */
export const TEST_SETTINGS = { now: Date.parse('2026-01-02T03:04:05Z'), timeZone: 'UTC', seed: 1 };

/** Loads a template so that the envelopes which its EDI writer makes have a test's time too. */
export async function loadForTest(
  source: string | Uint8Array,
  options: LoadOptions,
  now = TEST_SETTINGS.now,
): Promise<Template> {
  const template = await loadTemplate(source, options);
  if (template.output.options.sender === undefined) return template;
  return loadTemplate(source, { ...options, writerOptions: { now: new Date(now) }, onWarning: () => undefined });
}
