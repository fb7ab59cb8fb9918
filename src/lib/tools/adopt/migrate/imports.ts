import { walk } from 'zimmerframe';
import { lineFinder } from '../../scan/syntax/lines.js';
import type { Node } from '../../scan/syntax/node.js';
import type { Note } from './note.js';
import { DROP_IN } from './package-exports.js';
import type { Source } from './source.js';

const NAME = /(?<=(["'`]))(?:runeglot\/svelte-i18n|svelte-i18n(\/[\w./-]*)?)(?=\1)/g;
const LOADS =
	/(\b(from|import|declare\s+module)|\b(import|require|(vi|jest)\.\w+(<[^>]*>)?)\s*\((\s*\/\*[^]*?\*\/)?)\s*["'`]$/;
const LOOK_BEHIND = 200;

/**
 * Points every import of svelte-i18n at the drop-in. It goes by the words before the name, so that
 * it also serves types, JSDoc, mocks and the files that cannot be parsed.
 * @param source Tells an import from text that quotes one.
 * @param target What to import instead, which then also takes the drop-in's place.
 */
export function respellImports(
	file: string,
	code: string,
	source?: Source,
	target = DROP_IN
): { text: string; notes: Note[] } {
	const notes: Note[] = [];
	const lineAt = lineFinder(code);
	const isQuoted = quotationTest(file, code, source);
	const isAliased = /svelte-i18n["']?\s*(:|,\s*replacement\s*:)\s*["']runeglot\//.test(code);

	const text = code.replace(NAME, (name: string, _, subpath: string | undefined, index: number) => {
		if (isQuoted(index) || name === target) return name;
		const isLoaded = LOADS.test(code.slice(Math.max(0, index - LOOK_BEHIND), index));
		if (isLoaded && !subpath) return target;
		const note = (message: string): unknown =>
			notes.push({ code: 'mention', message, file, line: lineAt(index) });
		if (isLoaded)
			note(
				`${name} has no counterpart. Derive what you need from the exports of ${target}${target === DROP_IN ? ', as in Parameters<typeof init>[0]' : ''}.`
			);
		else if (/\.config\.\w+$/.test(file) && !(isAliased && target === DROP_IN))
			note(
				`this setting names svelte-i18n. Remove it: ${target === DROP_IN ? 'the drop-in' : 'runeglot'} needs none.`
			);
		return name;
	});
	return { text, notes };
}

/** Whether a place is inside a longer string, the text of markup or a Markdown code block. */
export function quotationTest(
	file: string,
	code: string,
	source?: Source
): (index: number) => boolean {
	const spans: [start: number, end: number][] = [];
	if (/\.(md|svx)$/.test(file)) {
		for (const { index, 0: block } of code.matchAll(/(`+)[^]*?\1/g))
			spans.push([index, index + block.length]);
	}
	if (source) {
		walk(source.tree as Node, null, {
			_({ type, start, end }, { next }) {
				if (/^(Literal|TemplateElement|Text)$/.test(type)) spans.push([start, end]);
				next();
			}
		});
	}
	return (index) => spans.some(([start, end]) => start < index - 1 && index < end);
}
