import { resolve } from 'node:path';
import type { ScanContext } from '../scanner.js';
import { SourceError } from '../syntax/parse.js';
import { AppFiles } from './app-files.js';
import { Detection } from './detection.js';
import type { Literals } from './literal.js';
import { findAttributes } from './markup/attributes.js';
import { findSentences } from './markup/markup.js';
import { describeOutsider, REASONS } from './reasons.js';
import type { Source } from './source.js';
import { Flows } from './strings/flows.js';
import { Rekeying } from './strings/rekeying.js';
import { findStrings } from './strings/strings.js';
import { TextNames, type LiteralOptions } from './text-names.js';

export interface DetectorOptions extends Omit<ScanContext, 'path'> {
	/** The project's source files, from its root. */
	sources: string[];
	/** Those that may be edited, if not all. */
	chosen?: string[];
	literals?: LiteralOptions;
	/** Whether the compiler treats every component as a legacy one. */
	runesAreOff?: boolean;
}

/**
 * Finds the text for people that is not a message yet, for `wrap` and for `check --literals`.
 * Markup is text unless it is marked as something else (markup/). A string is not, unless it can
 * be followed to where it is shown (strings/). It remembers the files that it has looked into, so
 * it lives for one run.
 */
export class Detector {
	readonly #root: string;
	readonly #files: AppFiles;
	readonly #flows: Flows;
	readonly #rekeying: Rekeying;

	constructor(options: DetectorOptions) {
		const { sources, chosen = sources, literals = {}, runesAreOff = false, ...context } = options;
		this.#root = context.root;
		this.#files = new AppFiles(context, sources, runesAreOff);
		this.#flows = new Flows(new TextNames(literals), this.#files);
		const editable = new Set(chosen.map((file) => resolve(context.root, file)));
		this.#rekeying = new Rekeying((path) => editable.has(path));
	}

	/** A unit test that loads a file, and lacks the plugin that its messages need. */
	unreadyTestOf(file: string): string | undefined {
		const outsider = this.#files.outsiderOf(resolve(this.#root, file));
		return outsider?.isUnitTest ? outsider.file : undefined;
	}

	/** Whether the app imports a file's source with `?raw`. */
	isQuoted(file: string): boolean {
		return this.#files.isQuoted(resolve(this.#root, file));
	}

	/** Throws a `SourceError` for code that has no syntax tree. */
	detect(code: string, file: string): Literals & { source: Source } {
		try {
			const source = this.#files.parse(code, file);
			const detection = new Detection(source, this.#flows, this.#obstacleFor(source.context.path));
			// From the largest unit to the smallest, since each takes the strings that it is made of.
			findSentences(detection);
			findAttributes(detection);
			findStrings(detection, this.#rekeying);
			const { upkeep } = detection.found;
			upkeep.push(...this.#rekeying.take(source, upkeep));
			return { ...detection.found, source };
		} catch (error) {
			throw error instanceof RangeError ? new SourceError('it nests too deeply', 0) : error;
		}
	}

	#obstacleFor(path: string): string | undefined {
		if (this.#files.isOnlyQuoted(path)) return REASONS.quoted;
		const outsider = this.#files.blockerOf(path);
		return outsider && describeOutsider(outsider);
	}
}
