import { ProjectError } from '../../catalog/project-error.js';
import { lineFinder } from '../../scan/syntax/lines.js';
import { SourceError } from '../../scan/syntax/parse.js';
import { listCode } from '../source/app-files.js';
import { App } from '../source/app.js';
import { adviceFor } from './advice.js';
import { configure, type ConfigOptions } from './config.js';
import { respellImports } from './imports.js';
import { Messages } from './native/messages.js';
import { nativeModuleOf } from './native/module.js';
import { rewriteCalls } from './native/rewrite.js';
import { byPlace, type Note } from './note.js';
import { ORIGINAL } from './package-exports.js';
import { packageChanges, type MigrateResult } from './result.js';
import { readSetup } from './setup.js';
import { Source } from './source.js';
import { requireVersions } from './versions.js';

export interface MigrateOptions extends ConfigOptions {
	/** Also rewrites the calls of stores to calls of `t` and `format`. */
	native?: boolean;
	dryRun?: boolean;
}

/** Moves an app from svelte-i18n. Nothing is written until all is known, and a second run finds nothing to do. */
export async function migrate(options: MigrateOptions): Promise<MigrateResult> {
	const app = new App(options.root);
	const { root } = app;
	const files = await listCode(root);
	if (!files.some((file) => app.text(file).includes(ORIGINAL))) {
		throw new ProjectError(
			'usage',
			`No code in ${root} imports svelte-i18n. Run this in the app's folder, or name it with --root. \`runeglot init\` sets up an app that has no translations yet.`
		);
	}
	await requireVersions(app, ['svelte']);

	const notes: Note[] = [];
	const sources: Source[] = [];
	for (const file of files) {
		const source = parse(app, file, options.native ? notes : []);
		const { text, notes: left } = respellImports(file, app.text(file), source);
		notes.push(...left);
		app.draft.write(file, text);
		if (source) sources.push(text === source.code ? source : new Source(app, file));
	}

	const setup = readSetup(sources);
	const configured = await configure(app, setup, options);
	notes.push(...configured.notes, ...adviceFor(app, files, setup));

	let calls = 0;
	const rewritten: (() => Note[])[] = [];
	if (options.native) {
		const messages = new Messages(configured, setup);
		const module = nativeModuleOf(app);
		for (const source of sources) {
			const context = { messages, module: app.specifier(module.file, source.file) };
			const result = rewriteCalls(source, context);
			calls += result.calls;
			// Reading the new text gives the lines that a person will find.
			if (source.save() && !options.dryRun)
				rewritten.push(() => rewriteCalls(new Source(app, source.file), context).notes);
			else notes.push(...result.notes);
		}
		if (calls && !app.has(module.file)) app.create(module.file, module.text);
	}
	const unformatted = await app.draft.format();
	notes.push(...rewritten.flatMap((read) => read()));

	if (!options.dryRun) app.draft.commit();
	const isNeeded = notes.some(({ code }) => code === 'dependent' || code === 'mention');
	return {
		changes: app.draft.changes,
		calls,
		notes: notes.sort(byPlace),
		...(await packageChanges(app, isNeeded ? [] : [ORIGINAL])),
		diff: options.dryRun ? app.draft.diff() : undefined,
		unformatted
	};
}

/** Gives nothing for a file of another language or with a fault, whose calls then stay as they are. */
function parse(app: App, file: string, notes: Note[]): Source | undefined {
	try {
		if (/\.(svelte|m?[jt]s)$/.test(file)) return new Source(app, file);
	} catch (error) {
		if (!(error instanceof SourceError)) throw error;
		const text = app.text(file);
		if (!/svelte-i18n|\$(_|t)\(/.test(text)) return;
		const message = `this cannot be parsed (${error.message}), so its calls stay on the stores. Mend it, and run the command again.`;
		notes.push({ code: 'source-syntax', message, file, line: lineFinder(text)(error.index) });
	}
}
