import { join } from 'node:path';
import { ProjectError } from '../../catalog/project-error.js';
import { hasText } from '../coverage.js';
import { hearSignals } from '../lock/on-exit.js';
import { isReadable, requireReadable } from '../problems.js';
import { tracked } from '../progress.js';
import { bytesAt, sameBytes, type Snapshot } from '../snapshot.js';
import type { Sources } from '../sources.js';
import { printState, type State } from '../state/file.js';
import { Marks } from '../state/marks.js';
import { LOCAL_FOLDER, stateFolderOf } from '../state-folder.js';
import type { Store } from '../store.js';
import type { StoredFile } from '../stored-file.js';
import { Journal } from './journal.js';
import { requireNoClash } from './links.js';
import { render } from './render.js';
import { writeFiles } from './write-files.js';

/** What a save does to one file. */
export interface FileChange {
	/** From the project's folder. */
	file: string;
	action: 'create' | 'update' | 'delete';
}

interface Step {
	file: string;
	before?: Buffer;
	after?: Buffer;
}

/** Writes every staged edit or none, and touches only the files whose bytes change. Needs the lock. */
export async function save(store: Store, sources: Sources, dryRun: boolean): Promise<FileChange[]> {
	let rendered: Map<StoredFile, Snapshot | undefined>;
	let revision: number;
	do {
		revision = store.revision;
		rendered = new Map();
		const edited = store.files.filter(({ pending }) => pending);
		for (const file of tracked('Writing the catalogs', edited)) {
			rendered.set(file, file.pending === 'write' ? await render(store, file) : undefined);
		}
		// A Ctrl-C that came during the work stops it here, before anything is written.
		await hearSignals();
	} while (revision !== store.revision);

	// Nothing is awaited from here on, so what is written is all that was staged.
	for (const file of store.locales.flatMap((locale) => store.filesOf(locale))) {
		followRespelling(store, file, rendered.get(file));
	}
	const state = stateStep(store);
	const steps: Step[] = [
		...(state ? [state] : []),
		...[...rendered].map(([{ file, saved }, next]) => ({
			file,
			before: saved?.bytes,
			after: next?.bytes
		})),
		...[...sources.edits].map(([file, edit]) => ({ file, ...edit }))
	].filter(({ before, after }) => !sameBytes(before, after));

	requireNoClash(store, steps);
	for (const { file, before } of steps) {
		if (sameBytes(bytesAt(join(store.root, file)), before)) continue;
		const or = sources.edits.has(file) ? ', or is not UTF-8' : '';
		const message = `${file}  has changed since it was read${or}, so nothing was written. Run the command again.`;
		throw new ProjectError('conflict', message);
	}

	if (!dryRun) {
		const writes = steps.map(({ file, after }) => ({ path: join(store.root, file), bytes: after }));
		writeFiles(writes, store.root, new Journal(stateFolderOf(store)));
		for (const [file, snapshot] of rendered) if (snapshot) file.reset(snapshot);
		store.files = store.files.filter(({ pending }) => pending !== 'delete');
		if (state) {
			store.state = state.next;
			store.stateFile = { bytes: state.after };
		}
		sources.edits.clear();
		store.regroup();
	}
	return steps
		.filter(({ file }) => !file.startsWith(`${LOCAL_FOLDER}/`))
		.map((step) => ({ file: step.file, action: actionOf(step) }));
}

function actionOf({ before, after }: Step): FileChange['action'] {
	if (!before) return 'create';
	return after ? 'update' : 'delete';
}

function stateStep(store: Store): (Step & { next: State }) | undefined {
	const { bytes: before, pending } = store.stateFile;
	if (!pending) return;
	requireReadable(store, []);
	const marks = new Map(store.state.marks);
	for (const locale of tracked('Writing the state file', store.locales)) {
		const old = marks.get(locale);
		if (!old?.isOutdated || !isReadable(store, locale)) continue;
		const entries = [...store.peek(locale).values()].filter(hasText);
		marks.set(locale, new Marks(old.linesFor(entries, (key) => store.sourcePrint(key))));
	}
	const next = { ...store.state, marks };
	const text = printState(next, before?.toString());
	const isNeeded = before || text.includes(',');
	const after = isNeeded ? Buffer.from(text) : undefined;
	return { file: store.config.stateFile, before, after, next };
}

/**
 * A format that stores plurals in its own way reads them back respelled. Marks must still fit. The
 * source's files go first, while the marks of the translations are still found by their staged texts.
 */
function followRespelling(store: Store, file: StoredFile, snapshot?: Snapshot): void {
	for (const { key: ownKey, text } of snapshot?.entries ?? []) {
		const key = file.prefix + ownKey;
		const staged = file.get(key)?.text;
		if (staged !== undefined && staged !== text) store.respellMarks(file.locale, key, staged, text);
	}
}
