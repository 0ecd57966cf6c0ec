import { createReadStream } from 'node:fs';
import Parser from 'edifact/parser.js';
import { file, tally } from './shared.js';

const parser = new Parser();
parser.encoding('UNOC');
parser.on('component', tally.add);
for await (const chunk of createReadStream(file, 'latin1')) parser.write(chunk);
parser.end();
tally.print();
