// The least that a Fastify service can do with a document: send it back.
import Fastify from 'fastify';

const server = Fastify();
server.addContentTypeParser('*', { parseAs: 'buffer' }, (request, body, done) => done(null, body));
server.post('/', (request, reply) => void reply.send(request.body));
console.log(await server.listen({ host: '127.0.0.1', port: 0 }));
