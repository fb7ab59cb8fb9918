import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { App } from '../init/app.js';
import { ProjectError } from '../../catalog/project-error.js';
import type { FileChange } from '../../project/save/save.js';
import { writeFiles } from '../../project/save/write-files.js';
import { lineFinder } from '../../scan/syntax/lines.js';
import { SourceError } from '../../scan/syntax/parse.js';
import { adviceFor } from './advice.js';
import { readCode, type AppFile } from './app-files.js';
import { configure, type ConfigOptions } from './config.js';
import { respellImports } from './imports.js';
import { Messages } from './native/messages.js';
import { nativeModuleOf } from './native/module.js';
import { rewriteCalls } from './native/rewrite.js';
import type { Note } from './note.js';
import { ORIGINAL } from './package-exports.js';
import { readSetup } from './setup.js';
import { Source } from './source.js';

export interface MigrateOptions extends ConfigOptions {
	/** Also rewrites the calls of stores to calls of `t` and `format`. */
	native?: boolean;
	dryRun?: boolean;
}

export interface MigrateResult {
	changes: FileChange[];
	/** How many calls were rewritten. */
	calls: number;
	notes: Note[];
	/** What package.json has yet to gain and to lose. */
	install: string[];
	uninstall: string[];
}

/** Moves an app from svelte-i18n. Nothing is written until all is known, and a second run finds nothing to do. */
export async function migrate(options: MigrateOptions): Promise<MigrateResult> {
	const app = new App(options.root);
	const { root } = app;
	const files = await readCode(root);
	if (!files.some(({ text }) => text.includes(ORIGINAL))) {
		throw new ProjectError(
			'usage',
			`No code in ${root} imports svelte-i18n. Run this in the app's folder, or name it with --root. \`runeglot init\` sets up an app that has no translations yet.`
		);
	}

	const notes: Note[] = [];
	const sources = new Map<AppFile, Source>();
	for (const each of files) {
		const source = parse(root, each, options.native ? notes : []);
		const { text, notes: left } = respellImports(each.file, each.text, source);
		notes.push(...left);
		if (source) sources.set(each, text === each.text ? source : new Source(root, each.file, text));
		each.text = text;
	}

	const setup = readSetup([...sources.values()]);
	const { project, created, notes: unsettled } = await configure(app, setup, options);
	notes.push(...unsettled, ...adviceFor(app, files, setup));
	const fresh = created ? [created] : [];

	let calls = 0;
	if (options.native) {
		const messages = new Messages(project, setup);
		const module = nativeModuleOf(app);
		const runesAreOff = ['svelte.config', 'vite.config'].some((name) =>
			/\brunes\s*:\s*false\b/.test(app.text(app.findScript(name)))
		);
		for (const [each, source] of sources) {
			const context = { messages, runesAreOff, module: app.specifier(module.file, each.file) };
			const result = rewriteCalls(source, context);
			each.text = result.text;
			calls += result.calls;
			// Reading the new text proves that it parses, and gives the lines that a person will find.
			const after = result.calls
				? rewriteCalls(new Source(root, each.file, result.text), context)
				: result;
			notes.push(...(options.dryRun ? result : after).notes);
		}
		if (calls && !app.has(module.file)) fresh.push(module);
	}

	const edited = files.filter(({ before, text }) => text !== before);
	if (!options.dryRun) write(root, edited, fresh);
	const isNeeded = notes.some(({ code }) => code === 'dependent' || code === 'mention');
	return {
		changes: [
			...fresh.map(({ file }): FileChange => ({ file, action: 'create' })),
			...edited.map(({ file }): FileChange => ({ file, action: 'update' }))
		],
		calls,
		notes: notes.sort(
			(a, b) => a.file.localeCompare(b.file, 'en') || (a.line ?? 0) - (b.line ?? 0)
		),
		install: app.dependsOn('runeglot') ? [] : ['runeglot'],
		uninstall: app.dependsOn(ORIGINAL) && !isNeeded ? [ORIGINAL] : []
	};
}

/** Gives nothing for a file of another language or with a fault, whose calls then stay as they are. */
function parse(root: string, { file, text }: AppFile, notes: Note[]): Source | undefined {
	try {
		if (/\.(svelte|m?[jt]s)$/.test(file)) return new Source(root, file, text);
	} catch (error) {
		if (!(error instanceof SourceError)) throw error;
		if (!/svelte-i18n|\$(_|t)\(/.test(text)) return;
		const message = `this cannot be parsed (${error.message}), so its calls stay on the stores. Mend it, and run the command again.`;
		notes.push({ code: 'source-syntax', message, file, line: lineFinder(text)(error.index) });
	}
}

function write(root: string, edited: AppFile[], fresh: { file: string; text: string }[]): void {
	const stale = edited.find(
		({ file, before, encoding }) => readFileSync(join(root, file), encoding) !== before
	);
	if (stale) {
		throw new ProjectError(
			'conflict',
			`${stale.file}  changed while the command ran, so nothing was written. Run it again.`
		);
	}
	writeFiles(
		[
			...fresh.map(({ file, text }) => ({ path: join(root, file), bytes: text })),
			...edited.map(({ file, text, encoding }) => ({
				path: join(root, file),
				bytes: Buffer.from(text, encoding)
			}))
		],
		root
	);
}
