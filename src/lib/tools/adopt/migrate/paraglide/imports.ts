import { posix } from 'node:path';
import { nameOf, stringOf, type Node } from '../../../scan/syntax/node.js';
import type { Imported } from '../../source/imports.js';
import { printImport } from '../../source/print-import.js';
import { quotationTest } from '../imports.js';
import type { InstanceModule } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import { isTest } from '../setup.js';
import type { Source } from '../source.js';

/** What the instance's module has without a definition. */
const NATIVE = ['i18n', 't', 'm', 'T', 'locale', 'setLocale', 'format', 'routing'];

/** Matches how code names a module that Paraglide compiles, and captures which. Any alias may lead there. */
export function generatedModules(outdir: string): RegExp {
	const folder = posix.basename(outdir).replace(/\W/g, '\\$&');
	return new RegExp(
		`(?<=['"])(?:[^'"\\s]*[/$#@~])?${folder}/(messages|runtime|server)(?:/[\\w-]+)?(?:\\.js)?(?=['"])`,
		'g'
	);
}

/** Points every import of the generated modules at the instance's, under the names that it had. */
export function pointImports(move: Move, module: InstanceModule, generated: RegExp): void {
	const kindOf = (specifier: unknown): string | undefined =>
		[...`'${specifier}'`.matchAll(generated)][0]?.[1];
	noteOutsiders(move, generated);
	move.edit(generated, (source) => {
		const m = source.imports.all.find(
			(each) => kindOf(each.source) === 'messages' && /^[*m]$/.test(each.name)
		);
		for (const each of source.imports.all) {
			if (kindOf(each.source) === 'messages' && each.name !== '*' && each.name !== 'm')
				throughM(source, module, each, m?.local);
		}
		for (const { node } of source.all('ImportExpression'))
			if (kindOf(stringOf(node.source)) === 'messages') importLazily(move, source, node);
		for (const { node } of source.all('ExportAllDeclaration')) {
			if (kindOf(node.source.value) !== 'messages' || node.exported) continue;
			move.refuseAt(
				source,
				node,
				'each message is no longer an export. Write `export { m } from`, and import that.'
			);
		}
	});

	for (const file of move.filesWith(generated)) {
		const whole = new RegExp(
			`\\b(import|export)\\s*\\*\\s*as\\s+([\\w$]+)(?=\\s+from\\s*['"]${generated.source})`,
			'g'
		);
		const before = move.app.text(file);
		const isQuoted = quotationTest(file, before, move.open(file));
		const pointed = before.replace(
			new RegExp(`${whole.source}|${generated.source}`, 'g'),
			(found, word: string | undefined, name: string, kind: string, _, index: number) => {
				if (isQuoted(index)) return found;
				if (!word) return module.specifierIn(file);
				return kind === 'messages' ? `${word} { ${name === 'm' ? name : `m as ${name}`} }` : found;
			}
		);
		move.app.draft.write(file, pointed);
	}
}

/** Code that does not go through the Vite plugin, which alone has the messages, and mocks. */
function noteOutsiders(move: Move, generated: RegExp): void {
	for (const file of move.filesWith(generated)) {
		const code = move.app.text(file);
		const place = { file, line: code.slice(0, code.search(generated)).split('\n').length };
		if (/^src\/service-worker\b/.test(file)) {
			const message =
				'a service worker is built without the plugin, and so has no messages. Send it the texts from the page.';
			move.refuse({ code: 'setup', message, ...place });
		} else if (new RegExp(`\\.(mock|doMock)\\(\\s*['"]${generated.source}`).test(code)) {
			const message =
				'the messages and the runtime are now one module. Make one mock of it, or remove the mock, since the plugin works in Vitest.';
			move.note({ code: 'mention', message, ...place });
		} else if (/@playwright\/test/.test(code) || !(file.startsWith('src/') || isTest(file))) {
			const message =
				'the instance only loads through the Vite plugin. If Node runs this file itself, use createTranslator of runeglot/core here.';
			move.note({ code: 'mention', message, ...place });
		}
	}
}

/** The module that `import()` gave had each message as an export, beside `m`. */
function importLazily(move: Move, source: Source, node: Node): void {
	const [awaiting, parent] = source.parentsOf(node);
	if (awaiting.type !== 'AwaitExpression')
		return move.refuseAt(
			source,
			node,
			'each message is no longer an export. Write `const { m } = await import(…)`.'
		);
	const pattern = parent.type === 'VariableDeclarator' ? source.textOf(parent.id) : '';
	if (/^\{\s*m\s*(:\s*[\w$]+\s*)?\}$/.test(pattern)) return;
	if (parent.type !== 'MemberExpression')
		source.edits.replace(awaiting, `(${source.textOf(awaiting)}).m`);
	else if (nameOf(parent) !== 'm')
		source.edits.replace(
			parent,
			`(${source.textOf(awaiting)}).m${source.code.slice(source.code.indexOf(')', awaiting.end) + 1, parent.end)}`
		);
}

/** `import { hello }` becomes `m.hello`. */
function throughM(
	source: Source,
	module: InstanceModule,
	imported: Imported,
	local?: string
): void {
	source.imports.remove(imported);
	for (const {
		node,
		parents: [parent],
		scope
	} of imported.references) {
		const name = parent.type === 'Property' && parent.shorthand ? `${node.name}: ` : '';
		const isAtHand = local && scope.find(local) === imported.scope.find(local);
		const m = isAtHand ? local : module.use(source, 'm', node);
		source.edits.replace(
			node,
			`${name}${m}[${JSON.stringify(imported.name)}]`.replace(/\["([a-z_$][\w$]*)"\]$/i, '.$1')
		);
	}
}

/** What a file imports from the instance's module. */
export const importsFrom = (source: Source, module: InstanceModule): Imported[] =>
	source.imports.all.filter((each) => each.source === module.specifierIn(source.file));

/** A file's `m`: from the instance's module, or from one of the app's that passes it on. */
export const messagesIn = (source: Source, module: InstanceModule): Imported[] =>
	source.imports.all.filter((each) => {
		if (each.name !== 'm') return false;
		if (each.source === module.specifierIn(source.file)) return true;
		const path = source.resolve(each.source, source.path);
		return (
			!!path &&
			source.app
				.text(posix.relative(source.app.root, path))
				.includes(module.specifierIn(source.file))
		);
	});

/** Has the module define all that is still imported from it, and joins the imports of each file. */
export function settleImports(move: Move, module: InstanceModule): void {
	for (const file of move.files.filter((each) => each !== module.file)) {
		const code = move.app.text(file);
		const from = `['"]${module.specifierIn(file).replace(/\W/g, '\\$&')}['"]`;
		const named = code.matchAll(
			new RegExp(
				`\\{([^{}]*)\\}\\s*(?:from\\s*|=\\s*await import\\()${from}|import\\(${from}\\)\\.(\\w+)`,
				'g'
			)
		);
		const wholes = code.matchAll(new RegExp(`\\*\\s*as\\s+(\\w+)\\s+from\\s*${from}`, 'g'));
		const uses = [
			...[...named].flatMap(({ 1: list, 2: single, index }) =>
				(single ?? list)
					.replace(/\/\/.*|\/\*[^]*?\*\//g, '')
					.split(',')
					.map((each) => ({ name: /^\s*(?:type\s+)?([\w$]*)/.exec(each)![1], index }))
			),
			...[...wholes].flatMap(([, local]) =>
				Array.from(
					code.matchAll(new RegExp(`\\b${local}\\.(\\w+)`, 'g')),
					({ 1: name, index }) => ({ name, index })
				)
			)
		];
		for (const { name, index } of uses) {
			if (!name || name === 'then' || NATIVE.includes(name) || module.want(name)) continue;
			const message = `${name} has no counterpart. ${ADVICE.find(([names]) => names.test(name))?.[1] ?? 'Do without it there.'}`;
			move.refuse({ code: 'setup', message, file, line: code.slice(0, index).split('\n').length });
		}
		if (new RegExp(`export\\s*\\*\\s*from\\s*${from}`).test(code)) {
			const everywhere = move.files.map((each) => move.app.text(each)).join();
			for (const [word] of everywhere.matchAll(/\b\w*(?:[lL]ocal|TextDirection)\w*/g))
				module.want(word);
		}
	}
	move.edit(/\bimport\b/, (source) => join(source, module));
}

const ADVICE: [names: RegExp, advice: string][] = [
	[
		/^(overwrite|defineCustom)/,
		'Remove the call. Afterwards, give createRouting a function in `detect`, or run code in a locale with withLocale.'
	],
	[/^extractLocaleFromRequest/, "Call getLocale() in its place, which is the request's."],
	[
		/^shouldRedirect/,
		'Remove the call and its redirect: the routing does that, in the browser too.'
	],
	[/^generateStaticLocalizedUrls/, 'Remove the call: each page is prerendered in every locale.'],
	[
		/^paraglideMiddleware/,
		'Return its result from the handle in src/hooks.server, with the callback written in the call.'
	]
];

function join(source: Source, module: InstanceModule): void {
	const named = importsFrom(source, module).filter(
		({ specifier, declaration }) =>
			specifier.type === 'ImportSpecifier' &&
			!('importKind' in declaration && declaration.importKind === 'type')
	);
	const inScript = named.filter(({ scope }) => scope === named[0].scope);
	const [first, ...others] = new Set(inScript.map(({ declaration }) => declaration));
	if (others.length === 0) return;
	const specifiers = inScript.map(({ specifier }) => source.textOf(specifier));
	source.edits.replace(
		first,
		printImport(specifiers, String(first.source.value), source.style, true)
	);
	for (const other of others) source.edits.removeLines(other);
}
