import { createRequire } from 'node:module';
import type * as Crypto from 'node:crypto';
import { errors } from '../errors.js';

const [SALT_BYTES, NONCE_BYTES, KEY_BYTES] = [16, 12, 32];

/**
 * Makes a function that turns text into `@ENCR(v1.salt.nonce.ciphertext.tag)`, each part in base64url. Templates store
 * this form and functions-sql reads it, so any change needs a new version.
 */
export function encrypter(secretKey = process.env.TRANSLOOM_SECRET_KEY): (text: string) => string {
  if (secretKey === undefined || secretKey === '') {
    const reason = '@IWENCR needs a key. Set the environment variable TRANSLOOM_SECRET_KEY, or the option "secretKey".';
    throw errors.error('FUNCTION_BAD_USE', reason);
  }
  // Loaded here because few runs encrypt.
  const { createCipheriv, randomBytes, scryptSync } = createRequire(import.meta.url)('node:crypto') as typeof Crypto;
  const salt = randomBytes(SALT_BYTES);
  const key = scryptSync(secretKey, salt, KEY_BYTES);
  return (text) => {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', key, nonce);
    const parts = [salt, nonce, Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]), cipher.getAuthTag()];
    return `@ENCR(v1.${parts.map((part) => part.toString('base64url')).join('.')})`;
  };
}
