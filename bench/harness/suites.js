import { readdirSync } from 'node:fs';
import { basename } from 'node:path';

/** These count bytes, and so give the same figures on a busy machine. */
export const BYTES = ['page', 'small', 'vite', 'size'];

/** These run commands on very large projects. */
const SCALE = ['extract', 'translate', 'wrap', 'blank'];

/** What a visitor feels comes first. Suites that are not named here follow. */
const ORDER = [...BYTES, 'format', 'switch', 'server', 'build', 'types', 'check', ...SCALE];
const rank = (name) => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

/** The names of the files in bench/suites. */
export const SUITES = readdirSync(new URL('../suites', import.meta.url))
	.filter((file) => file.endsWith('.js'))
	.map((file) => basename(file, '.js'))
	.toSorted((a, b) => rank(a) - rank(b));

export const GROUPS = {
	bytes: BYTES,
	times: SUITES.filter((name) => ![...BYTES, ...SCALE].includes(name)),
	scale: SCALE
};
