import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileChange } from '../../project/save/save.js';
import { writeFiles } from '../../project/save/write-files.js';
import { SourceError } from '../../scan/syntax/parse.js';
import type { App } from './app.js';
import { CannotMerge, SourceEditor } from './merge/source-editor.js';

/** Something that a person must add, because a program could not do so safely. */
export interface ManualStep {
	file: string;
	reason: string;
	code: string;
}

/** What one file must hold. */
export interface Step {
	file: string;
	/** The lines to add by hand. */
	code: string;
	/** The whole file, if it may be created. */
	fresh?: string;
	/** Whether a file that is there already does the job. */
	isDone(editor: SourceEditor): boolean;
	/** Adds to a file that is there, or throws `CannotMerge`. */
	merge(editor: SourceEditor): void;
}

/** The edits of one run. Nothing is written until all are known. */
export class Plan {
	readonly manual: ManualStep[] = [];
	readonly #app: App;
	readonly #writes: (FileChange & { text: string })[] = [];

	constructor(app: App) {
		this.#app = app;
	}

	get changes(): FileChange[] {
		return this.#writes.map(({ file, action }) => ({ file, action }));
	}

	create(file: string, text: string): void {
		this.#writes.push({ file, action: 'create', text });
	}

	/**
	 * Plans a step, and says whether its file will be in order.
	 * @param obstacle A reason to leave the step to a person, unless it is done.
	 */
	add(step: Step, obstacle?: string): boolean {
		const { file, code, fresh } = step;
		try {
			const editor = this.#app.has(file) ? this.#open(file) : undefined;
			if (editor && step.isDone(editor)) return true;
			if (obstacle) throw new CannotMerge(obstacle);
			if (editor) {
				step.merge(editor);
				this.#writes.push({ file, action: 'update', text: editor.finish() });
			} else if (fresh) this.create(file, fresh);
			else throw new CannotMerge('it was not found');
			return true;
		} catch (error) {
			if (!(error instanceof CannotMerge || error instanceof SourceError)) throw error;
			const reason =
				error instanceof SourceError ? `it cannot be parsed (${error.message})` : error.message;
			this.manual.push({ file, reason, code });
			return false;
		}
	}

	write(): void {
		const { root } = this.#app;
		writeFiles(
			this.#writes.map(({ file, text }) => ({ path: join(root, file), bytes: text })),
			root
		);
	}

	#open(file: string): SourceEditor {
		const path = join(this.#app.root, file);
		const bytes = readFileSync(path);
		if (!isUtf8(bytes)) throw new CannotMerge('it is not UTF-8');
		return new SourceEditor(bytes.toString(), path);
	}
}
