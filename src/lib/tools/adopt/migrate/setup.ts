import { posix } from 'node:path';
import type { CallExpression } from 'acorn';
import type { Formats } from '../../../runtime/core/format/named-formats.js';
import { fileOf } from '../../project/catalog-set.js';
import type { Located } from '../../scan/bindings/scope.js';
import { survey } from '../../scan/survey/survey.js';
import { propertyOf, unwrap, type Node } from '../../scan/syntax/node.js';
import { followed, literalOf } from '../source/literal.js';
import type { Note } from './note.js';
import type { Source } from './source.js';

type Place = Pick<Note, 'file' | 'line'>;

/** What the app's calls of svelte-i18n say about its messages. */
export interface Setup {
	init?: Place;
	fallbackLocale?: string;
	/** What a computed one may be, as far as the code spells that out. */
	mayFallBackTo: string[];
	/** `null` if `init` has formats that cannot be read from the code. */
	formats?: Formats | null;
	/** Whether a missing message is, or may be, passed to a handler. */
	hasHandler: boolean;
	/** Whether tags are read as tags, which by default they are not. */
	readsTags?: boolean;
	/** What the modules that add messages import or fetch: paths from the app's folder, with `*`s. */
	loaded: string[];
	/** Messages that are spelled out in a call of `addMessages`. */
	written: (Place & { locale?: string; messages: unknown })[];
	/** Where the locale is set in code that SvelteKit runs for each request. */
	setOnServer?: Place;
}

const PER_REQUEST = /(^|\/)(hooks\.server(\/index)?|\+(layout|page)(\.server)?|\+server)\.[jt]s$/;

export const isTest = (file: string): boolean =>
	/\.(test|spec|stories)\.|(^|\/)(tests?|e2e|__\w+__|\.storybook)\//.test(file);

export function readSetup(sources: Source[]): Setup {
	const setup: Setup = { mayFallBackTo: [], hasHandler: false, loaded: [], written: [] };
	// A test's own `init` and messages say nothing of the app's.
	for (const source of sources.filter(({ file }) => !isTest(file))) {
		let addsMessages = false;
		for (const { node, scope } of source.all('CallExpression')) {
			const name = source.calleeOf(node, scope);
			if (!name) continue;
			const place = { file: source.file, line: source.lineAt(node.start) };
			addsMessages ||= /^(register|addMessages|dictionary\.(set|update))$/.test(name);

			if (name === 'init' && node.arguments[0]) {
				setup.init ??= place;
				readInit(setup, source, { node: node.arguments[0], scope });
			} else if (name === 'addMessages') {
				const [first, ...partials] = node.arguments;
				for (const partial of partials) {
					const locale = source.stringsOf(first, scope)?.[0];
					const messages = literalOf(partial, scope);
					if (messages) setup.written.push({ ...place, locale, messages });
				}
			}
			if (/^(init|locale\.set)$/.test(name) && PER_REQUEST.test(source.file)) {
				if (!setup.setOnServer?.file.includes('hooks.server')) setup.setOnServer = place;
			}
		}
		if (addsMessages) setup.loaded.push(...loadedBy(source));
	}
	return setup;
}

function readInit(setup: Setup, source: Source, { node, scope }: Located): void {
	const options = followed(node, scope);
	const isWhole =
		options.type === 'ObjectExpression' &&
		options.properties.every(({ type }) => type === 'Property');
	const [fallback, formats, handler] = ['fallbackLocale', 'formats', 'handleMissingMessage'].map(
		(name) => propertyOf(options, name)
	);
	const known = fallback && source.stringsOf(fallback, scope);
	if (new Set(known).size === 1) setup.fallbackLocale ??= known![0];
	else if (fallback) setup.mayFallBackTo.push(...source.someStringsOf(fallback, scope));
	const ignoreTag = propertyOf(options, 'ignoreTag');
	if (ignoreTag) setup.readsTags = literalOf(ignoreTag, scope) === false;
	setup.hasHandler ||= !isWhole || Boolean(handler);
	if (formats || !isWhole) {
		const read = formats && (literalOf(formats, scope) as Formats | undefined);
		// Each call adds to the formats of the one before.
		setup.formats = read && setup.formats !== null ? mergeFormats(setup.formats, read) : null;
	}
}

function mergeFormats(earlier: Formats = {}, later: Formats): Formats {
	const kinds = Object.keys(later) as (keyof Formats)[];
	return {
		...earlier,
		...Object.fromEntries(kinds.map((kind) => [kind, { ...earlier[kind], ...later[kind] }]))
	};
}

/** What a file imports or fetches: paths from the app's folder, with `*`s. */
export const loadedBy = (source: Source): string[] => [
	...importedBy(source),
	...source.all('CallExpression').flatMap((call) => fetchedBy(source, call))
];

function importedBy({ app, file, path, code, resolve }: Source): string[] {
	return survey(code, path).imports.flatMap(({ source, kind }) => {
		if (kind !== 'glob') {
			const found = resolve(source.replace(/\?.*/, ''), path);
			return found ? fileOf(app.root, found) : [];
		}
		if (source.startsWith('.')) return posix.join(posix.dirname(file), source);
		return source.replace(/^[$#]lib\//, 'src/lib/').replace(/^\//, '');
	});
}

function fetchedBy(source: Source, { node }: Located<CallExpression>): string[] {
	if (!/\bfetch$/.test(source.textOf(node.callee)) || !node.arguments[0]) return [];
	const url = patternOf(node.arguments[0])
		.replace(/\?.*/, '')
		.replace(/^[*.]*\//, '');
	return url.includes('//') || url.startsWith('*') ? [] : [`static/${url}`, `public/${url}`];
}

function patternOf(wrapped: Node): string {
	const node = unwrap(wrapped);
	if (node.type === 'BinaryExpression') return patternOf(node.left) + patternOf(node.right);
	if (node.type === 'TemplateLiteral')
		return node.quasis.map(({ value }) => value.cooked).join('*');
	return node.type === 'Literal' ? String(node.value) : '*';
}
