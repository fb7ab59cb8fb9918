import { extname } from 'node:path';
import { createJiti } from 'jiti';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext, ReadResult } from '../../catalog/format.js';
import { checkDepth, type Member } from '../tree/member.js';
import { readTree } from '../tree/read.js';
import { locateKeys } from './locate.js';

/** A module is the project's own code, and is run as its config is. */
export async function read(text: string, context: FormatContext): Promise<ReadResult> {
	const exports = await evaluate(text, context.path);
	const main = mainExportOf(exports, context);
	const { lines, problems } = locateKeys(text, main);
	const dictionary = main ? exports![main] : exports;
	if (!isGroup(dictionary) || Array.isArray(dictionary)) {
		const message = 'The module exports no dictionary. Write `export default { key: "text" }`.';
		throw new FileError('file-syntax', message);
	}

	const memberOf = (
		name: string,
		value: unknown,
		key: string,
		outer: number,
		depth: number
	): Member => {
		const line = lines.get(key) ?? outer;
		checkDepth(depth, line);
		const member = {
			name,
			line,
			text: '',
			members: [],
			start: 0,
			nameEnd: 0,
			valueStart: 0,
			end: 0
		};
		if (typeof value === 'string') return { ...member, kind: 'text', text: value };
		if (value === null || value === undefined) return { ...member, kind: 'null' };
		if (!isGroup(value)) {
			const text = `A value of type ${typeof value} has no ICU text. Write it as a message, such as "Hello {name}".`;
			return { ...member, kind: 'foreign', text };
		}
		const members = Object.entries(value).map(([inner, child]) =>
			memberOf(inner, child, depth ? `${key}.${inner}` : inner, line, depth + 1)
		);
		return { ...member, kind: Array.isArray(value) ? 'list' : 'map', members };
	};

	const result = readTree(memberOf('', dictionary, '', 1, 0));
	return { entries: result.entries, problems: [...problems, ...result.problems] };
}

/** The export that is the dictionary. Without one, each export is a key. */
function mainExportOf(
	exports: Record<string, unknown> | undefined,
	{ locale = '' }: FormatContext
): string | undefined {
	if (exports?.default) return 'default';
	const [name, ...others] = Object.keys(exports ?? {});
	if (others.length || !isGroup(exports?.[name])) return;
	// An identifier spells pt-BR as ptBR or pt_BR.
	const letters = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
	const names = ['messages', 'translations', 'dictionary', letters(locale)];
	return names.includes(letters(name)) ? name : undefined;
}

const isGroup = (value: unknown): value is object =>
	/^\[object (Object|Array|Module)\]$/.test(Object.prototype.toString.call(value));

async function evaluate(text: string, path: string): Promise<Record<string, unknown> | undefined> {
	// Without `forceTranspile`, Node would import the file from disk once and never read it again.
	const jiti = createJiti(path, { moduleCache: false, fsCache: false, interopDefault: false });
	const options = { filename: path, ext: extname(path), async: true, forceTranspile: true };
	try {
		return (await jiti.evalModule(text, options)) as Record<string, unknown>;
	} catch (error) {
		const message = error instanceof Error ? error.message : `${error}`;
		const line = Number(/:(\d+):\d+\s*$/.exec(message)?.[1]) || undefined;
		const cause = message.split('\n')[0].trim().replace(/\.$/, '');
		throw new FileError(
			'file-syntax',
			`The module does not run: ${cause}. It must run in Node alone, with relative imports.`,
			{ line }
		);
	}
}
