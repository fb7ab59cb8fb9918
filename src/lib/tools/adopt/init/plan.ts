import { SourceError } from '../../scan/syntax/parse.js';
import type { App } from '../source/app.js';
import { CannotEdit } from '../source/cannot-edit.js';
import { SourceEditor } from '../source/source-editor.js';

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
	/** Adds to a file that is there, or throws `CannotEdit`. */
	merge(editor: SourceEditor): void;
}

/** Drafts steps, and keeps those that are left to a person. */
export class Plan {
	readonly manual: ManualStep[] = [];
	readonly #app: App;

	constructor(app: App) {
		this.#app = app;
	}

	/**
	 * Plans a step, and says whether its file will be in order.
	 * @param obstacle A reason to leave the step to a person, unless it is done.
	 */
	add(step: Step, obstacle?: string): boolean {
		const { file, code, fresh } = step;
		try {
			const editor = this.#app.has(file) ? new SourceEditor(this.#app, file) : undefined;
			if (editor && step.isDone(editor)) return true;
			if (obstacle) throw new CannotEdit(obstacle);
			if (editor) {
				step.merge(editor);
				editor.save();
			} else if (fresh) this.#app.create(file, fresh);
			else throw new CannotEdit('it was not found');
			return true;
		} catch (error) {
			if (!(error instanceof CannotEdit || error instanceof SourceError)) throw error;
			const reason =
				error instanceof SourceError ? `it cannot be parsed (${error.message})` : error.message;
			this.manual.push({ file, reason, code });
			return false;
		}
	}
}
