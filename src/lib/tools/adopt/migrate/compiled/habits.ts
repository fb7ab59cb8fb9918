import { fileOf } from '../../../project/catalog-set.js';
import type { Project } from '../../../api/project.js';
import { unwrap, type Node } from '../../../scan/syntax/node.js';
import type { Move } from '../move/move.js';
import { isWithin } from '../pruner.js';
import { isTest } from '../setup.js';
import type { Source } from '../source.js';

/** How an app chooses and remembers a language. */
export interface Habits {
	/** The catalog of each locale that it registers, in its order, if all are spelled out. */
	locales?: Record<string, string>;
	cookie?: string;
	/** Whether it asks for the browser's language anywhere. */
	asksBrowser: boolean;
}

const BROWSER_LANGUAGE = /\bgetLocaleFromNavigator\b|\bnavigator\??\.languages?\b|accept-language/i;
const COOKIE =
	/(?:\b(?:cookies\.(?:get|set)|getCookie|setCookie)\(\s*|\.cookie\s*=\s*)['"`]([\w.-]+)['"`=]/gi;
const SETS_UP = /svelte-i18n|\blocale\b/i;

export function habitsOf(move: Move, project: Project): Habits {
	const code = move
		.filesWith(SETS_UP)
		.filter((file) => !isTest(file))
		.map((file) => move.app.text(file));
	const cookies = code.flatMap((text) => Array.from(text.matchAll(COOKIE), ([, name]) => name));
	return {
		locales: registeredLocales(move, project),
		cookie: cookies.find((name) => /lang|locale|lng/i.test(name)),
		asksBrowser: code.some(
			(text) =>
				BROWSER_LANGUAGE.test(text) &&
				/svelte-i18n|\blocale\.set\b|\blocals\.(lang|locale)/.test(text)
		)
	};
}

function registeredLocales(move: Move, project: Project): Habits['locales'] {
	const locales: Record<string, string> = {};
	for (const source of move.sources(/\b(register|addMessages)\b/)) {
		for (const { node, scope } of isTest(source.file) ? [] : source.all('CallExpression')) {
			if (!/^(register|addMessages)$/.test(source.calleeOf(node, scope) ?? '')) continue;
			const [first, messages] = node.arguments;
			const [name, ...others] = (first && source.stringsOf(first, scope)) ?? [];
			if (!name || others.length > 0 || !messages) return;
			const file = importedFile(source, messages);
			const own = project.files.find((each) => each.file === file)?.locale ?? name;
			if (!project.locales.includes(own)) return;
			locales[name] ??= own;
		}
	}
	return Object.keys(locales).length > 0 ? locales : undefined;
}

/** The file in `() => import('./de.json')`, or that a name is imported from. */
function importedFile(source: Source, messages: Node): string | undefined {
	const inner = unwrap(messages);
	const lazy = source.all('ImportExpression').find(({ node }) => isWithin(node, messages));
	const specifier = lazy
		? source.stringsOf(lazy.node.source, lazy.scope)?.[0]
		: source.imports.all.find(({ local }) => inner.type === 'Identifier' && local === inner.name)
				?.source;
	const path = specifier && source.resolve(specifier, source.path);
	return path ? fileOf(source.app.root, path) : undefined;
}
