import { spelledName } from '../../../scan/syntax/node.js';
import { respellImports } from '../imports.js';
import type { InstanceModule } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import { DROP_IN, ORIGINAL, STORES } from '../package-exports.js';
import { isWithin } from '../pruner.js';
import type { Source } from '../source.js';

const MADE = [
	...['_', 't', 'format', 'json', 'date', 'time', 'number'],
	...['locale', 'locales', 'isLoading', 'waitLocale'],
	...['getDateFormatter', 'getTimeFormatter', 'getNumberFormatter']
];
const PASSED_ON = [
	...['Hash', 'Hostname', 'Navigator', 'Pathname', 'QueryString'].map(
		(from) => `getLocaleFrom${from}`
	),
	'defineMessages',
	'unwrapFunctionStore'
];
const SETS_UP = ['init', 'register', 'addMessages'];

const WITHOUT_COUNTERPART: Record<string, string> = {
	dictionary:
		'the browser no longer gets whole catalogs. Read a subtree with $json, and the locales from $locales',
	getMessageFormatter:
		"the browser no longer gets a parser. Use intl-messageformat's own class there"
};

const ON_SWITCH = `
/** Unlike \`locale.subscribe\`, it passes over the first locale, which may not be the stored one yet. */
export function onSwitch(listener«: (locale: string) => void»)«: () => void» {
	let isFirst = true;
	return locale.subscribe((current) => {
		if (!isFirst) listener(current);
		isFirst = false;
	});
}
`;

const isPackage = (source: unknown): boolean => source === ORIGINAL || source === DROP_IN;

/** Points the imports that are left at a module that makes svelte-i18n's stores for the instance. */
export function moveToStores(move: Move, module: InstanceModule, file: string): void {
	const { app } = move;
	const wanted = new Set<string>();
	move.edit(/\.subscribe\(/, (source) => spareStoredChoice(source, file, wanted));
	move.edit(/svelte-i18n/, (source) => gather(move, source, wanted));

	for (const each of move.filesWith(/svelte-i18n/)) {
		const [code, source] = [app.text(each), move.open(each)];
		const { text, notes } = respellImports(each, code, source, app.specifier(file, each));
		move.note(...notes);
		app.draft.write(each, text);
		const named =
			/^[ \t]*(import|export)\s*(type\s*)?\{[^}]*\}\s*from\s*['"](runeglot\/)?svelte-i18n['"]/gm;
		const mayWantAll = !source || /['"](runeglot\/)?svelte-i18n['"]/.test(code.replace(named, ''));
		if (text === code || !mayWantAll) continue;
		for (const name of MADE) wanted.add(name);
		for (const name of PASSED_ON) if (code.includes(name)) wanted.add(name);
	}
	if (wanted.size === 0) return;

	// An earlier run's module keeps what it has.
	for (const word of app.text(file).match(/\w+/g) ?? []) wanted.add(word);
	const [made, passedOn] = [MADE, PASSED_ON].map((names) =>
		names.filter((name) => wanted.has(name))
	);
	const isTyped = file.endsWith('ts');
	const onSwitch = isTyped
		? ON_SWITCH.replace(/[«»]/g, '')
		: ON_SWITCH.replace(/«[^»]*»/g, '').replace(
				'*/',
				'*/\n/** @param {(locale: string) => void} listener */'
			);
	const parts = [
		made.length > 0 &&
			`import { createStores } from '${STORES}';
import { i18n } from '${module.specifierIn(file)}';

// svelte-i18n's stores, on the app's instance. A component in legacy mode needs them.
export const { ${made.join(', ')} } = createStores(i18n);\n`,
		passedOn.length > 0 && `export { ${passedOn.join(', ')} } from '${STORES}';\n`,
		wanted.has('onSwitch') && onSwitch
	];
	app.create(file, parts.filter(Boolean).join(''));
}

/** Notes what a file imports or passes on, and drops what it no longer needs. */
function gather(move: Move, source: Source, wanted: Set<string>): void {
	const want = (name: string, place: { start: number }): void => {
		if ([...MADE, ...PASSED_ON].includes(name)) return void wanted.add(name);
		const reason = Object.hasOwn(WITHOUT_COUNTERPART, name)
			? WITHOUT_COUNTERPART[name]
			: 'it is used in a way that cannot be followed. Call it by its name, or do without it';
		move.refuseAt(source, place, `${name} cannot be moved: ${reason}.`);
	};
	for (const each of source.imports.all.filter(({ source: from }) => isPackage(from))) {
		const isUnused =
			each.binding && each.references.length === 0 && !/\btypeof\b/.test(source.code);
		if (isUnused || (SETS_UP.includes(each.name) && each.references.length === 0))
			source.imports.remove(each);
		else if (each.name !== '*') want(each.name, each.specifier);
	}
	for (const { node } of source.all('ExportNamedDeclaration')) {
		if (!isPackage(node.source?.value)) continue;
		const kept = node.specifiers.filter(({ local }) => !SETS_UP.includes(spelledName(local)));
		for (const specifier of kept) want(spelledName(specifier.local), specifier);
		if (kept.length === 0) source.edits.removeLines(node);
		else if (kept.length < node.specifiers.length) {
			const span = { start: node.specifiers[0].start, end: node.specifiers.at(-1)!.end };
			source.edits.replace(span, kept.map((each) => source.textOf(each)).join(', '));
		}
	}
}

/**
 * svelte-i18n has no locale until the app has read the stored one. The instance has one at once,
 * which a subscriber that stores each locale would write over the visitor's choice.
 */
function spareStoredChoice(source: Source, file: string, wanted: Set<string>): void {
	for (const { node, scope } of source.all('CallExpression')) {
		const stores = /\.setItem\(|cookie/i.test(source.textOf(node));
		if (!stores || source.calleeOf(node, scope) !== 'locale.subscribe') continue;
		const store = source.imports.all.find(({ references }) =>
			references.some((each) => isWithin(each.node, node.callee))
		);
		if (store?.references.length === 1) source.imports.remove(store, !isPackage(store.source));
		source.edits.replace(
			node.callee,
			source.imports.use('onSwitch', source.app.specifier(file, source.file))
		);
		wanted.add('locale').add('onSwitch');
	}
}
