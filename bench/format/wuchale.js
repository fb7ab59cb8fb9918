// The catalog and the calls that wuchale's plugin would leave in a build.
import { ARGUMENTS, wordingOf } from '../catalog/messages.js';
import { MESSAGES } from './calls.js';

/** A text, or its parts with each value as its position. */
const COMPILED = {
	plain: ({ before }) => before,
	one: ({ before, after }) => [before, 0, after],
	two: ({ before, word, after }) => [before, 0, ` ${word} `, 1, after]
};

const messages = MESSAGES.filter(({ kind }) => kind in COMPILED);

export const wuchaleCatalog = (locale) =>
	messages.map((message) => COMPILED[message.kind](wordingOf(message, locale)));

export function wuchaleCall(message, values) {
	const index = messages.indexOf(message);
	if (index === -1) return undefined;
	return `t(${index}${values ? `, [${ARGUMENTS[message.kind]}]` : ''})`;
}
