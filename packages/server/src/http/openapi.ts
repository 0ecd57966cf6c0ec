import { type OperationId, operations } from './operations.js';

const text = { type: 'string' };
const integer = { type: 'integer' };
const live = { type: ['integer', 'null'] };
const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const listOf = (items: object): object => ({ type: 'array', items });
const record = (properties: object): object => ({ type: 'object', properties });
const json = (schema: object): object => ({ 'application/json': { schema } });
const ok = (description: string, content: object, headers?: object): object => ({ description, content, headers });
const described = (description: string, schema: object): object => ({ description, schema });
const query = (name: string, description: string, schema: object): object => ({
  name,
  in: 'query',
  description,
  schema,
});

const version = { version: integer, sha256: text, size: integer, publishedAt: { ...text, format: 'date-time' } };
const location = record({ file: text, line: integer, column: integer, segment: text, element: integer, rule: text });
const problems = listOf(ref('Diagnostic'));

const schemas = {
  Diagnostic: record({ code: text, reason: text, location, excerpt: text }),
  Problem: record({
    title: text,
    status: integer,
    code: text,
    kind: { enum: ['data', 'usage', 'system'] },
    detail: text,
    location,
    excerpt: text,
    problems,
    id: text,
  }),
  Transform: record({ name: text, live, versions: listOf(record(version)) }),
  Published: record({ name: text, ...version, warnings: problems }),
};

const transform = { 200: ok('The transform', json(ref('Transform'))) };

const details: Record<OperationId, { parameters?: object[]; requestBody?: object; responses: object }> = {
  health: { responses: { 200: ok('It does', json(record({ status: text }))) } },
  openapi: { responses: { 200: ok('OpenAPI 3.1', json({ type: 'object' })) } },
  metrics: { responses: { 200: ok('The text format', { 'text/plain': { schema: text } }) } },
  list: {
    responses: { 200: ok('All', json(record({ transforms: listOf(record({ name: text, live, latest: integer })) }))) },
  },
  versions: { responses: transform },
  run: {
    parameters: [
      query('version', 'Runs this version, and not the live one', integer),
      query('strict', 'A warning ends the run', { type: 'boolean' }),
      query('hold', 'The response starts only when the run has ended', { type: 'boolean' }),
      query('rejects', 'Sets bad units aside, and answers with a form: rejects, rejected and output', {
        type: 'boolean',
      }),
      query('maxRejects', 'Fails when more units are bad: a number, or a share such as 5%', text),
      query('unit', 'The path of the repeating record in XML or JSON', text),
      query('ack', 'Adds the part ack to the form: a 997, 999, contrl or hl7 acknowledgement', text),
      query('registers', 'Each as register.NAME=VALUE', {
        type: 'object',
        propertyNames: { pattern: '^register\\.' },
        additionalProperties: text,
      }),
      { name: 'Transloom-Registers', in: 'header', description: 'Registers as NAME=VALUE&NAME=VALUE', schema: text },
    ],
    requestBody: { required: true, content: { '*/*': {} } },
    responses: {
      200: ok(
        'The result. If the run fails after the first byte, the connection is broken',
        { '*/*': {} },
        {
          'Transloom-Version': described('The version that ran', integer),
          'Transloom-Warning-Count': described('A trailer when the result is streamed', integer),
          'Transloom-Warnings': described('The first warnings as JSON. A trailer when the result is streamed', text),
        },
      ),
    },
  },
  publish: {
    requestBody: { required: true, content: { 'application/zip': {} } },
    responses: {
      200: ok('The live version already has these bytes', json(ref('Published'))),
      201: ok('The new version', json(ref('Published'))),
    },
  },
  fetch: { responses: { 200: ok('The bytes that were published', { 'application/zip': {} }) } },
  setLive: { requestBody: { required: true, content: json(record({ version: integer })) }, responses: transform },
  withdraw: { responses: transform },
};

/** The OpenAPI description of the routes. */
export function describeApi(): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [operationId, { method, url, role, summary }] of operations) {
    const { parameters = [], requestBody, responses } = details[operationId];
    const inPath = [...url.matchAll(/:(\w+)/g)].map(([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: name === 'version' ? integer : text,
    }));
    const tokens = { anyone: [], either: ['publish', 'run'], publish: ['publish'], run: ['run'] }[role];
    (paths[url.replace(/:(\w+)/g, '{$1}')] ??= {})[method.toLowerCase()] = {
      operationId,
      summary,
      security: tokens.map((token) => ({ [token]: [] })),
      parameters: [...inPath, ...parameters],
      requestBody,
      responses: { ...responses, default: ok('A problem', { 'application/problem+json': { schema: ref('Problem') } }) },
    };
  }
  const bearer = { type: 'http', scheme: 'bearer' };
  return {
    openapi: '3.1.0',
    info: { title: 'Transloom', version: '1' },
    paths,
    components: { schemas, securitySchemes: { publish: bearer, run: bearer } },
  };
}
