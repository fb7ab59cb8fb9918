import { resolve } from 'node:path';
import { importResolver } from '../bindings/resolve-import.js';
import type { ScanContext } from '../scanner.js';
import { SourceError } from '../syntax/parse.js';
import { Detection } from './detection.js';
import type { Literals } from './literal.js';
import { findAttributes } from './markup/attributes.js';
import { findSentences } from './markup/markup.js';
import { Source } from './source.js';
import { Components } from './strings/components.js';
import { Flows } from './strings/flows.js';
import { findStrings } from './strings/strings.js';
import { TextNames, type LiteralOptions } from './text-names.js';

/** Whether a file is one that the detector reads. */
export const mayHoldLiterals = (file: string): boolean =>
	/\.(svelte|m?[jt]s)$/.test(file) && !/\.d\.m?ts$/.test(file);

/**
 * Finds the text for people that is not a message yet, for `wrap` and for `check --literals`.
 * Markup is text unless it is marked as something else (markup/). A string is not, unless it can
 * be followed to where it is shown (strings/). It remembers the components that it has looked
 * into, so it lives for one run.
 */
export class Detector {
	readonly #context: Omit<ScanContext, 'path'>;
	readonly #flows: Flows;
	readonly #runesAreOff: boolean;

	/** @param runesAreOff Whether the compiler treats every component as a legacy one. */
	constructor(
		context: Omit<ScanContext, 'path'>,
		options: LiteralOptions = {},
		runesAreOff = false
	) {
		this.#runesAreOff = runesAreOff;
		this.#context = context;
		this.#flows = new Flows(new TextNames(options), new Components(importResolver(context)));
	}

	/** Throws a `SourceError` for code that has no syntax tree. */
	detect(code: string, file: string): Literals & { source: Source } {
		try {
			const path = resolve(this.#context.root, file);
			const source = new Source(code, { ...this.#context, path }, this.#runesAreOff);
			const detection = new Detection(source, this.#flows);
			// From the largest unit to the smallest, since each takes the strings that it is made of.
			findSentences(detection);
			findAttributes(detection);
			findStrings(detection);
			return { ...detection.found, source };
		} catch (error) {
			throw error instanceof RangeError ? new SourceError('it nests too deeply', 0) : error;
		}
	}
}
