import { argument, argumentName } from '../icu/compose.js';
import type { PoMessage } from '../po/parse.js';

export interface Placeholder {
	/** As the file spells it. */
	source: string;
	name: string;
	icu: string;
	named: boolean;
	integer: boolean;
	/** Whether ICU has nothing that prints the same, as with `%x`. */
	foreign: boolean;
}

export type Part = string | Placeholder;

/** `printf` is `%s` and `%(name)s`; `python` is `{name}` with `{{`; `braces` is `{name}` alone. */
export type Dialect = 'printf' | 'python' | 'braces';

const PRINTF =
	/%%|%(?:\((?<name>[^()%]+)\)|(?<position>[1-9]\d*)\$)?(?<flags>[-+#0']*)(?<width>[1-9]\d*|\*)?(?:\.(?<precision>\d+|\*))?(?:hh?|ll?|[Lzjt])?(?<type>[sdiufFrcxXoeEgG@j])/g;
const NAME = String.raw`[\p{L}\p{N}_]+`;
const BRACES = new RegExp(String.raw`\{(?<name>${NAME})\}`, 'gu');
const PYTHON = /\{\{|\}\}|\{(?<name>[\p{L}\p{N}_.]*)(?<spec>[!:[][^{}]*)?\}/gu;

/** Weblate's mark for an entry that holds ICU. */
export const ICU_FLAG = 'icu-message-format';

export const isFormatFlag = (flag: string): boolean =>
	flag.endsWith('-format') && !/^(no-|icu-)/.test(flag);

/** Stricter than `PRINTF`, for texts that no flag marks: `50%discount` and `%20x` are words. */
export const hasPrintf = (text: string): boolean =>
	/%(\(\w+\)|\d\$)(\.\d)?[sdifr]|(?<![\d%])%(\.\d+f|l?[sd])(?![a-z]{2})/.test(text);

export function dialectOf({ flags, id, plural = '' }: PoMessage): Dialect {
	const format = flags.find(isFormatFlag);
	if (format)
		return /brace|csharp/.test(format)
			? 'python'
			: /^(java|qt|kde)-/.test(format)
				? 'braces'
				: 'printf';
	const denied = flags.some((flag) => /^no-(c|python|php|javascript)-format$/.test(flag));
	return !denied && (hasPrintf(id) || hasPrintf(plural)) ? 'printf' : 'braces';
}

/**
 * Splits a text at its placeholders. Those without a name are numbered from 0.
 * @param names Other names for some of those numbers.
 */
export function split(text: string, dialect: Dialect, names?: Map<string, string>): Part[] {
	const parts: Part[] = [];
	let end = 0;
	let next = 0;
	for (const match of text.matchAll({ printf: PRINTF, python: PYTHON, braces: BRACES }[dialect])) {
		const [source] = match;
		parts.push(text.slice(end, match.index));
		end = match.index + source.length;
		if (/^(%%|\{\{|\}\})$/.test(source)) {
			parts.push(source[0]);
			continue;
		}
		const { name: given, position, spec, ...conversion } = match.groups!;
		const own = given ? argumentName(given) : `${position ? +position - 1 : next++}`;
		const name = names?.get(own) ?? own;
		const format = dialect === 'printf' ? formatOf(conversion) : spec ? null : undefined;
		parts.push({
			source,
			name,
			icu: argument(name, format ?? undefined).icu,
			named: !!given,
			integer: /[diu]/.test(conversion.type ?? ''),
			foreign: format === null
		});
	}
	return [...parts, text.slice(end)];
}

/** The ICU format that prints as a conversion does: undefined for none, null if there is none. */
function formatOf({
	flags,
	width,
	precision,
	type
}: Record<string, string>): string | undefined | null {
	if (width === '*' || precision === '*' || /[xXoeE]/.test(type)) return null;
	if (width && !flags.includes('0')) return null;
	if (/[fF]/.test(type) && !width) {
		const digits = '0'.repeat(Math.min(+(precision ?? 6), 20));
		return skeleton(digits ? '.' + digits : 'precision-integer', flags);
	}
	if (/[diu]/.test(type) && !precision && (width || /['+]/.test(flags))) {
		return skeleton(`integer-width/*${'0'.repeat(Math.min(+(width ?? 1), 21))}`, flags);
	}
	return width || precision ? null : undefined;
}

const skeleton = (stem: string, flags: string): string =>
	`number, ::${stem}${flags.includes('+') ? ' sign-always' : ''}${flags.includes("'") ? '' : ' group-off'}`;

export const placeholdersIn = (parts: Part[]): Placeholder[] =>
	parts.filter((part) => typeof part !== 'string');
