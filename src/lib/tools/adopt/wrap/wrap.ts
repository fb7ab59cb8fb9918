import type { Project } from '../../api/index.js';
import type { Finding } from '../../catalog/finding.js';
import { tracked } from '../../project/progress.js';
import { mayHoldLiterals } from '../../scan/literals/app-files.js';
import { Detector } from '../../scan/literals/detector.js';
import type { Left } from '../../scan/literals/literal.js';
import { describeLeft, SET_UP_TESTS } from '../../scan/literals/reasons.js';
import { lineFinder } from '../../scan/syntax/lines.js';
import { SourceError } from '../../scan/syntax/parse.js';
import { App } from '../source/app.js';
import { CannotEdit } from '../source/cannot-edit.js';
import type { Unformatted } from '../source/draft.js';
import { chooseFiles } from './choose-files.js';
import { findI18nModule } from './i18n-names.js';
import { rewrite } from './rewrite.js';

type Note = Pick<Finding, 'file' | 'line' | 'message'>;

export interface WrapResult {
	/** How many texts became messages. */
	wrapped: number;
	/** The messages that are new to the catalogs. */
	added: string[];
	/** The texts that are left to a person. */
	left: Note[];
	/** The files that are left as they were. */
	skipped: Note[];
	/** A test that loads wrapped code, if the tests are not set up for it. */
	unreadyTest?: Note;
	/** The wrapped components whose source the app also imports with `?raw`. */
	quoted: string[];
	unformatted: Unformatted[];
	/** Of the code, in a dry run. */
	diff?: string;
}

/** Turns an app's literal text into messages, and extracts them. The project's next save writes both. */
export async function wrap(project: Project, paths: string[]): Promise<WrapResult> {
	const { root, sourceLocale, config, dryRun } = project;
	const app = new App(root);
	const module = findI18nModule(app);
	const sources = (await project.scan()).map(({ file }) => file).filter(mayHoldLiterals);
	const chosen = chooseFiles(root, sources, paths);
	const detector = new Detector({
		root,
		sourceLocale,
		sources,
		chosen,
		literals: config.literals,
		runesAreOff: app.runesAreOff
	});
	const unfinished = new Map<string, { code: string; left: Left[] }>();
	const skipped: Note[] = [];
	let wrapped = 0;

	for (const file of tracked('Wrapping', modulesFirst(chosen))) {
		const code = app.text(file);
		try {
			const found = detector.detect(code, file);
			if (found.wrappable.length > 0 || found.upkeep.length > 0) rewrite(app, file, module, found);
			if (found.left.length > 0) unfinished.set(file, { code, left: found.left });
			wrapped += found.wrappable.length;
		} catch (error) {
			skipped.push(whySkipped(file, code, error));
		}
	}

	const unformatted = await app.draft.format();
	const changed = app.draft.changes.map(({ file }) => file);
	for (const file of changed) project.setFile(file, app.text(file));
	const { added } = await project.extract();

	// Lines are those of the files as the user will find them.
	const left = chosen.flatMap((file) => {
		const before = unfinished.get(file);
		if (!before) return [];
		const code = dryRun ? before.code : app.text(file);
		const lineAt = lineFinder(code);
		return (code === before.code ? before : detector.detect(code, file)).left
			.toSorted((a, b) => a.start - b.start)
			.map((one) => ({ file, line: lineAt(one.start), message: describeLeft(one) }));
	});
	const test = changed.map((file) => detector.unreadyTestOf(file)).find(Boolean);
	const unreadyTest = test
		? { file: test, message: `loads a component whose text now needs the plugin. ${SET_UP_TESTS}.` }
		: undefined;
	return {
		wrapped,
		added,
		left,
		skipped,
		unreadyTest,
		quoted: changed.filter((file) => detector.isQuoted(file)),
		unformatted,
		...(dryRun && { diff: app.draft.diff() })
	};
}

/** A module's text may need a new key in a component. */
const modulesFirst = (files: string[]): string[] =>
	files.toSorted((a, b) => Number(a.endsWith('.svelte')) - Number(b.endsWith('.svelte')));

function whySkipped(file: string, code: string, error: unknown): Note {
	if (error instanceof CannotEdit)
		return { file, message: `is left as it was, because ${error.message}.` };
	if (!(error instanceof SourceError)) throw error;
	const message = `is left as it was, because it cannot be parsed (${error.message}). Mend the syntax, or wrap its text by hand.`;
	return { file, line: lineFinder(code)(error.index), message };
}
