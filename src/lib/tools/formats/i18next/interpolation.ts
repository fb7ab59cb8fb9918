import { FileError } from '../../catalog/file-error.js';
import { argument, argumentName, type Piece } from '../icu/compose.js';
import type { Expansion } from '../icu/expansion.js';
import { dateFormat, numberFormat, type IntlOptions } from '../icu/intl-options.js';

const SYNTAX = /\{\{([^{}]+)\}\}|\$t\(([^()]+)\)/g;

/** Splits a text at `{{name}}`, and copies in what `$t(key)` names. */
export function piecesOf(
	text: string,
	find: (key: string) => string | undefined,
	expansion: Expansion
): Piece[] {
	const pieces: Piece[][] = [];
	let end = 0;
	for (const { 0: whole, 1: inside, 2: key, index } of text.matchAll(SYNTAX)) {
		pieces.push([text.slice(end, index)]);
		end = index + whole.length;
		if (inside) {
			pieces.push([interpolation(inside) ?? whole]);
			continue;
		}
		const nested = find(key.trim());
		if (nested === undefined) {
			const message = `${whole} is not a plain text of this file, and ICU has no references. Write the text out.`;
			throw new FileError('unsupported', message);
		}
		pieces.push(expansion.of(key, nested.length, () => piecesOf(nested, find, expansion)));
	}
	return [...pieces.flat(), text.slice(end)];
}

function interpolation(inside: string): Piece | undefined {
	const [given, ...rest] = inside.replace(/^-/, '').split(',');
	const [name, format] = [argumentName(given.trim()), rest.join().trim()];
	if (!name) return;
	if (!format) return argument(name);

	const [, kind, list = ''] = /^(\w+)\s*(?:\(([^()]*)\))?$/.exec(format) ?? [];
	const options: IntlOptions = Object.fromEntries(
		list
			.split(';')
			.filter((option) => option.trim())
			.map((option) => (option.includes(':') ? option : `currency:${option}`))
			.map((option) => option.split(':').map((part) => part.replace(/['"]/g, '').trim()))
	);
	if (kind === 'number') return argument(name, numberFormat(options));
	if (kind === 'currency') return argument(name, numberFormat({ style: kind, ...options }));
	if (kind === 'datetime') return argument(name, dateFormat(options));
	throw new FileError(
		'unsupported',
		`The format "${format}" has no equal in ICU. Format the value in code, and write {{${given.trim()}}}.`
	);
}
