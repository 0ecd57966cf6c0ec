import type { UnitCounts } from '@transloom/gxp-loader';
import { type Diagnostic, quote } from '@transloom/stream-core';
import { unicodeEscapes } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { Facts } from '../threads.js';

/** What a response's headers say of a run that has ended. */
export interface Summary extends Facts {
  /** The first few. */
  warnings: Diagnostic[];
  warningCount: number;
}

/** Response headers by their lower-case names. */
export type Headers = Record<string, string | number>;

// Together they stay under the 16 KiB that Node's clients accept.
const MOST_EMITTED_BYTES = 8192;
const MOST_WARNING_BYTES = 2048;

/** Headers that steer the connection, a browser or a proxy, or that the server sets itself. */
const RESERVED =
  /^(connection|keep-alive|te|trailer|transfer-encoding|upgrade|date|location|refresh|link|alt-svc|clear-site-data|strict-transport-security|www-authenticate|set-cookie2?|content-(length|encoding|range|security-policy.*)|x-(content-type-options|sendfile|lighttpd-.*|accel-.*)|(access-control|cross-origin|proxy|transloom)-.*|__proto__)$/i;

function percentEncode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (found) => Buffer.from(found).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

/** The emit-header registers as headers. `decodeURIComponent` gives each name and value back. */
export function emittedHeaders({ emitted = [] }: Facts): Headers {
  const headers: Headers = {};
  const seen = new Set<string>();
  let size = 0;
  for (const [register, text] of emitted) {
    const prefix = register === '' || RESERVED.test(register) ? 'transloom-register-' : '';
    const name = (prefix + percentEncode(register, /[^\w.-]+/g)).toLowerCase();
    const value = percentEncode(text, /[^ -$&-~]+|^ | $/g);
    if (seen.has(name)) {
      const reason = `Two emit-header registers are named ${quote(register)} but for letter case, which headers lose.`;
      throw errors.error('SERVER_BAD_HEADER', reason);
    }
    size += `${name}: ${value}\r\n`.length;
    if (size > MOST_EMITTED_BYTES) {
      const reason = `With ${quote(register)}, the emit-header registers pass ${MOST_EMITTED_BYTES} bytes. Put long values in the result.`;
      throw errors.error('SERVER_BAD_HEADER', reason);
    }
    seen.add(name);
    headers[name] = value;
  }
  return headers;
}

/** How many warnings there were, and as many of the first as fit, as a JSON array in ASCII. */
export function warningHeaders({ warnings, warningCount }: Summary, toJson: (value: unknown) => string): Headers {
  const headers: Headers = { 'transloom-warning-count': warningCount };
  if (warningCount === 0) return headers;
  let size = 0;
  const fitting = warnings
    .map((warning) => toJson(warning).replace(/[^ -~]/g, unicodeEscapes))
    .filter(({ length }) => (size += length) <= MOST_WARNING_BYTES);
  return { ...headers, 'transloom-warnings': `[${fitting.join(',')}]` };
}

/** What became of the units of a run with rejects. */
export function unitHeaders({ accepted, rejected, otherFaults }: UnitCounts): Headers {
  return { 'transloom-accepted': accepted, 'transloom-rejected': rejected, 'transloom-other-faults': otherFaults };
}
