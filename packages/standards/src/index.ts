export { standardDictionary } from './standard.js';
