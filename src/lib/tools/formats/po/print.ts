import type { Splice } from '../text/splice.js';
import { FIELDS, type Field, type PoBlock, type PoMessage } from './parse.js';
import { keywordLines } from './strings.js';

const referenceText = (reference: string): string =>
	/\s/.test(reference) ? reference.replace(/^(.*?)(:\d+)?$/s, '\u2068$1\u2069$2') : reference;

function linesOf(message: PoMessage, field: Field): string[] {
	const { context, plural, flags } = message;
	switch (field) {
		case 'extracted':
			return message.extracted.map((line) => `#. ${line}`.trimEnd());
		case 'references':
			return message.references.map((to) => `#: ${referenceText(to.replace(/[\r\n]/g, ' '))}`);
		case 'flags':
			return flags.length ? [`#, ${flags.join(', ')}`] : [];
		case 'context':
			return context === undefined ? [] : keywordLines('msgctxt', context);
		case 'id':
			return keywordLines('msgid', message.id);
		case 'plural':
			return plural === undefined ? [] : keywordLines('msgid_plural', plural);
		case 'strings':
			return message.strings.flatMap((text, index) =>
				keywordLines(plural === undefined ? 'msgstr' : `msgstr[${index}]`, text)
			);
		default:
			return [];
	}
}

const join = (lines: string[], eol: string): string => lines.map((line) => line + eol).join('');

export const printMessage = (message: PoMessage, eol: string): string =>
	join(
		FIELDS.flatMap((field) => linesOf(message, field)),
		eol
	);

/** Rewrites the fields of a block in which `message` differs from it. */
export function changesTo(block: PoBlock, message: PoMessage, eol: string): Splice[] {
	const reviewed = block.message.flags.includes('fuzzy') && !message.flags.includes('fuzzy');
	return FIELDS.flatMap((field, rank): Splice[] => {
		const text = join(linesOf(message, field), eol);
		// The earlier msgid is there to help with the review, and goes with it.
		const same =
			field === 'previous' ? !reviewed : text === join(linesOf(block.message, field), eol);
		if (same) return [];
		const own = block.lines.filter((line) => line.field === field);
		if (own.length) return own.map(({ start, end }, index) => [start, end, index ? '' : text]);
		const { start } = block.lines.find((line) => FIELDS.indexOf(line.field) > rank)!;
		return [[start, start, text]];
	});
}
