import { posix } from 'node:path';
import type { Located } from '../../../scan/bindings/scope.js';
import { nameOf } from '../../../scan/syntax/node.js';
import { followed, literalOf } from '../../source/literal.js';
import type { Move } from '../move/move.js';
import type { Note } from '../note.js';
import type { Source } from '../source.js';

export const PACKAGE = '@inlang/paraglide-js';

export interface UrlPattern {
	pattern: string;
	localized: [locale: string, pattern: string][];
}

/** Those of Paraglide's compiler that decide what a visitor gets, with its defaults. */
export interface CompilerOptions {
	project: string;
	outdir: string;
	strategy: string[];
	urlPatterns?: UrlPattern[];
	routeStrategies?: { match: string; exclude?: boolean; strategy?: string[] }[];
	cookieName: string;
	cookieMaxAge: number;
	cookieDomain?: string;
	cookieSameSite?: string;
	cookieSecure?: boolean | 'auto';
	localStorageKey: string;
	trailingSlash?: string;
	/** Where they are given. */
	place: Pick<Note, 'file' | 'line'>;
}

const DEFAULTS = {
	project: 'project.inlang',
	outdir: 'src/paraglide',
	strategy: ['cookie', 'globalVariable', 'baseLocale'],
	cookieName: 'PARAGLIDE_LOCALE',
	cookieMaxAge: 400 * 24 * 60 * 60,
	localStorageKey: 'PARAGLIDE_LOCALE'
};
const MATTERING = [
	...Object.keys(DEFAULTS),
	...[
		'urlPatterns',
		'routeStrategies',
		'cookieDomain',
		'cookieSameSite',
		'cookieSecure',
		'trailingSlash'
	]
];

export const COMPILE =
	/(?:(?:npx|bunx|pnpx|pnpm(?: dlx| exec)?|yarn) )?(?:@inlang\/)?paraglide-js(?:@\S+)? compile\b[^&|;"]*?(?=\s*(?:[&|;"]|$))/g;

interface Given {
	values: Partial<CompilerOptions>;
	/** The names of those that are computed, with where. */
	computed: Map<string, Note>;
}

/** The plugin's options win over the flags of a script, and those over the config file in the project. */
export function readOptions(move: Move): CompilerOptions {
	const { app } = move;
	const [plugin] = move.sources(/paraglideVitePlugin/).flatMap((source) =>
		source
			.all('CallExpression')
			.filter(
				({ node }) =>
					source.textOf(node.callee) === source.imports.find('paraglideVitePlugin')?.local
			)
			.map((call) => ({ source, ...call }))
	);
	const argument = plugin?.node.arguments[0];
	const own = argument
		? givenIn(plugin.source, { node: argument, scope: plugin.scope })
		: undefined;
	const flags = flagsIn(app.text('package.json'));
	const project = tidy(own?.values.project ?? flags.project ?? DEFAULTS.project);

	const config = move.open(app.findScript(`${project}/paraglide.config`) ?? '');
	const [object] = config?.all('ObjectExpression') ?? [];
	const shared = config && object && givenIn(config, object);
	const place = plugin
		? { file: plugin.source.file, line: plugin.source.lineAt(plugin.node.start) }
		: { file: 'package.json' };
	const options = { ...DEFAULTS, ...shared?.values, ...(plugin ? own?.values : flags), place };
	const outdir = tidy(own?.values.outdir ?? flags.outdir ?? options.outdir);

	// What the config computes stands as data in the runtime that was last compiled from it.
	const runtime = move.open(`${outdir}/runtime.js`);
	for (const [name, note] of [...(shared?.computed ?? []), ...(own?.computed ?? [])]) {
		const declared = runtime
			?.all('VariableDeclarator')
			.find(({ node }) => runtime.textOf(node.id) === name);
		const value = declared?.node.init ? literalOf(declared.node.init, declared.scope) : undefined;
		if (value === undefined) move.refuse(note);
		else Object.assign(options, { [name]: value });
	}
	return { ...options, project, outdir };
}

const tidy = (path: string): string => posix.normalize(path).replace(/\/$/, '');

function givenIn(source: Source, { node, scope }: Located): Given {
	const given: Given = { values: {}, computed: new Map() };
	const object = followed(node, scope);
	const unreadable = (name: string, place: { start: number }): void => {
		const message =
			"Paraglide's options are computed here. Spell them out, or build the app once, so that they can be read from what it compiles.";
		given.computed.set(name, source.note(place, { code: 'setup', message }));
	};
	for (const property of object.type === 'ObjectExpression' ? object.properties : [object]) {
		if (property.type !== 'Property') {
			for (const name of ['strategy', 'urlPatterns', 'cookieName']) unreadable(name, property);
			continue;
		}
		const name = nameOf(property) ?? '';
		if (!MATTERING.includes(name)) continue;
		const value = literalOf(property.value, scope);
		if (value === undefined) unreadable(name, property);
		else Object.assign(given.values, { [name]: value });
	}
	return given;
}

function flagsIn(manifest: string): Partial<CompilerOptions> {
	const [command = ''] = manifest.match(COMPILE) ?? [];
	const flags = command
		.split(/\s+--/)
		.slice(1)
		.map((flag) => flag.trim().split(/[\s=]+/));
	return Object.fromEntries(
		flags
			.filter(([name]) => ['project', 'outdir', 'strategy'].includes(name))
			.map(([name, ...words]) => [name, name === 'strategy' ? words : words[0]])
	);
}
