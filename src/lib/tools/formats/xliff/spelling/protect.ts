import { isPlain } from '../../../../runtime/core/message/parse.js';
import { spansOf } from '../../icu/spans.js';
import { printText } from '../content.js';
import type { Version } from '../version.js';
import { FORBIDDEN } from '../xml.js';
import type { Print } from './spelling.js';

const TAG = /(<\/?[a-zA-Z\d][-.\p{L}\p{N}_]*\s*\/?>)/u;

interface Token {
	source: string;
	isCode: boolean;
	/** Of a tag that closes or is closed: the other half. */
	partner?: Token;
}

/**
 * Prints a unit's texts with their values and tags as inline codes, which a translator's tool shows
 * as one piece and checks. The frame of a plural stays text, since a language adds its own forms.
 */
export function protecting(source: string, version: Version): Print {
	/** For each code, its ids in the order in which it occurs. A target's are those of the source. */
	const ids = new Map<string, string[]>();
	let serial = 0;

	const print: Print = (text) => {
		const tokens = tokensOf(text);
		if (!tokens) return printText(text, version);
		const seen = new Map<string, number>();
		const nextId = (code: string): string => {
			const index = seen.get(code) ?? 0;
			seen.set(code, index + 1);
			if (!ids.has(code)) ids.set(code, []);
			return (ids.get(code)![index] ??= `${++serial}`);
		};
		const closers = new Map<Token, string>();
		return tokens
			.map((token) => {
				const { source, isCode, partner } = token;
				if (!isCode) return printText(source, version);
				if (!partner) return version.code(nextId(source), source);
				if (closers.has(token)) return closers.get(token);
				const [start, end] = version.pair(nextId(source + partner.source), source, partner.source);
				closers.set(partner, end);
				return start;
			})
			.join('');
	};
	print(source);
	return print;
}

function tokensOf(text: string): Token[] | undefined {
	// A control character is a code too, and has its own numbers.
	const spans = isPlain(text) || text.match(FORBIDDEN) ? undefined : spansOf(text);
	let open: Token[] = [];
	const pair = (tag: Token): void => {
		if (!tag.source.startsWith('</')) {
			if (!/\/>$|^<br\s*>/.test(tag.source)) open.push(tag);
		} else if (open.at(-1)?.source === tag.source.replace('/', '')) {
			tag.partner = open.pop()!;
			tag.partner.partner = tag;
		}
	};
	return spans?.flatMap(({ kind, source }): Token[] => {
		// A translator who copies a branch must get whole pairs.
		if (kind === 'choice') open = [];
		if (kind !== 'text') return [{ source, isCode: kind === 'value' }];
		const tokens = source
			.split(TAG)
			.map((run, index) => ({ source: run, isCode: index % 2 === 1 }));
		tokens.filter(({ isCode }) => isCode).forEach(pair);
		return tokens;
	});
}
