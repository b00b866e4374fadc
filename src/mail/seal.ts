import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const NONCE = 12;
const TAG = 16;

/** Encrypts short texts, so that only this installation can read them and nobody else can make them. */
export interface Seal {
  /** The result fits in a URL. */
  close(text: string): string;
  /** Undefined for what was not closed with one of the secrets, or was closed for another purpose. */
  open(sealed: string): string | undefined;
}

/** `secrets` are the current one, then any that is being retired. With `repeatable`, one text always gives one result. */
export function createSeal(secrets: readonly string[], purpose: string, { repeatable = false } = {}): Seal {
  const keys = secrets.map((secret) => Buffer.from(hkdfSync('sha256', secret, '', `doorlist ${purpose}`, 32)));
  const nonceKey = Buffer.from(hkdfSync('sha256', secrets[0] ?? '', '', `doorlist nonces of ${purpose}`, 32));

  function openWith(key: Buffer, bytes: Buffer): string | undefined {
    try {
      const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE), { authTagLength: TAG });
      decipher.setAuthTag(bytes.subarray(-TAG));
      return Buffer.concat([decipher.update(bytes.subarray(NONCE, -TAG)), decipher.final()]).toString();
    } catch {
      return undefined;
    }
  }

  return {
    close(text) {
      const nonce = repeatable
        ? createHmac('sha256', nonceKey).update(text).digest().subarray(0, NONCE)
        : randomBytes(NONCE);
      const cipher = createCipheriv(CIPHER, keys[0] as Buffer, nonce);
      return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString('base64url');
    },
    open: (sealed) => keys.map((key) => openWith(key, Buffer.from(sealed, 'base64url'))).find((text) => text),
  };
}
