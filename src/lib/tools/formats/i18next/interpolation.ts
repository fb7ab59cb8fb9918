import { argument, argumentName, type Piece } from '../icu/compose.js';
import type { Expansion } from '../icu/expansion.js';
import { dateFormat, numberFormat, type IntlOptions } from '../icu/intl-options.js';
import { unsupported } from '../unsupported.js';
import type { Find } from './references.js';

const SYNTAX = /\{\{([^{}]+)\}\}|\$t\(([^()]+)\)/g;

/** Splits a text at `{{name}}`, and copies in what `$t(key)` names. */
export function piecesOf(text: string, find: Find, expansion: Expansion): Piece[] {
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
		if (!nested) {
			throw unsupported(
				`${whole} names no plain text of the catalogs, and ICU has no references. Correct the key, or write the text out.`
			);
		}
		pieces.push(
			expansion.of(nested.name, nested.text.length, () =>
				piecesOf(nested.text, nested.find, expansion)
			)
		);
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
	throw unsupported(
		`The format "${format}" has no equal in ICU. Format the value in code, and write {{${given.trim()}}}.`
	);
}
