import { maxHeaderSize, STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import { errors } from '../errors.js';
import { failureOf, problemOf } from '../problem.js';

const REFUSALS: Partial<Record<string, [status: number, reason: string]>> = {
  HPE_HEADER_OVERFLOW: [431, `The URL and headers are past ${maxHeaderSize} bytes. Put long values in the document.`],
  ERR_HTTP_REQUEST_TIMEOUT: [408, 'The headers took too long to arrive.'],
};

/**
 * Ends a connection on which Node can read no request. Fastify would write its answer even into the middle of a result,
 * where it could pass for the rest of it.
 */
export function refuseUnreadable({ code }: { code: string }, socket: Socket, isAnswering: boolean): void {
  if (socket.writable && !isAnswering) {
    const [status, reason] = REFUSALS[code] ?? [400, `The request is malformed (${code}).`];
    const body = JSON.stringify(problemOf(failureOf(errors.error('SERVER_BAD_REQUEST', reason)), status));
    socket.write(
      `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}\r\nconnection: close\r\n` +
        `content-type: application/problem+json\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
    );
  }
  socket.destroy();
}
