import { argumentName } from '../../icu/compose.js';
import type { Code } from '../content.js';

/** The names that Angular gives to a value when the developer gives none. */
const VALUE = /^(INTERPOLATION|PH|ICU)(_\d+)?$/;
const TAG = /^(START_|CLOSE_|(?=TAG_|LINE_BREAK|HORIZONTAL_RULE))(?:TAG_)?(.+?)(_\d+)?$/;
const PATH = /^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u;

/** The elements that Angular has its own words for, and that are rendered without a snippet. */
const ELEMENTS: Record<string, string> = {
	BOLD_TEXT: 'b',
	EMPHASISED_TEXT: 'em',
	ITALIC_TEXT: 'i',
	UNDERLINED_TEXT: 'u',
	STRIKETHROUGH_TEXT: 's',
	SMALL_TEXT: 'small',
	SUBSTRIPT: 'sub',
	SUPERSCRIPT: 'sup',
	LINE_BREAK: 'br',
	HORIZONTAL_RULE: 'hr'
};

/** A code whose text is ICU already, as those are that Angular has no equal for. */
export const isIcuCode = ({ name, text = '' }: Code): boolean =>
	!name.startsWith('ICU') && /^(#$|\{\s*[\p{L}\p{N}_]+\s*(,[^{}]*)?\}$)/u.test(text);

/** Whether a code stands for a value or an element of a template, and not for the words that it has. */
export function isAngularCode(code: Code): boolean {
	const { name, text = '', isOriginal } = code;
	if (isOriginal || isIcuCode(code)) return false;
	if (VALUE.test(name) || TAG.test(name) || text.startsWith('{{')) return true;
	return PATH.test(text) && /^\p{Ll}/u.test(text);
}

export interface Role {
	kind: 'value' | 'open' | 'close' | 'empty';
	/** The name in ICU. */
	name: string;
	/** What the halves of a pair share. */
	stem?: string;
}

/** What a code becomes in ICU. A value is named after its expression, if that is a plain path. */
export function roleOf({ name, text = '' }: Code): Role {
	const [, half, stem, number = ''] = TAG.exec(name) ?? [];
	if (stem) {
		const kind = half ? (half === 'START_' ? 'open' : 'close') : 'empty';
		const bare = /^<\/?([a-zA-Z\d][-.\p{L}\p{N}_]*)\s*\/?>$/u.exec(text)?.[1];
		const isWhole = bare && stemOf(bare) === stem + number;
		const tag = isWhole ? bare : (ELEMENTS[stem] ?? argumentName(stem.toLowerCase())) + number;
		return { kind, name: tag, stem };
	}
	const path = text
		.replace(/^\{\{|\}\}$/g, '')
		.split(/(?<!\|)\|(?!\|)/)[0]
		.trim()
		.replace(/^this\.|[?!](?=\.)|\(\)/g, '');
	// The id of a code that another tool wrote is only a number.
	const isNamed = !VALUE.test(name) && (!/^\d+$/.test(name) || name === text);
	if (isNamed && (name === text || !/^(ph|x|p)_?\d+$/.test(name))) {
		return { kind: 'value', name: argumentName(name) };
	}
	return { kind: 'value', name: argumentName(PATH.test(path) ? path : name.toLowerCase()) };
}

export const stemOf = (tag: string): string => argumentName(tag).toUpperCase();
