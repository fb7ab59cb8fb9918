import type { ProjectEntry } from '../project/store.js';
import type { MessageToTranslate } from './service.js';

/** One message to translate into one locale. */
export interface Task {
	locale: string;
	message: MessageToTranslate;
	/** The translation that stood there when the run began. */
	before?: Pick<ProjectEntry, 'text' | 'machine'>;
	/** The list that the message is an item of, if the locale has none of it yet. */
	list?: string;
}

/** A valid translation, or why there is none. */
export type Outcome = { task: Task; text: string } | { task: Task; reason: string };
