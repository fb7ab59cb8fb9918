import { gzipSync } from 'node:zlib';

/** The bytes of a text or buffer, gzipped as well as gzip can. */
export const gzipped = (content) => gzipSync(content, { level: 9 }).length;
