import { join } from 'node:path';
import { importResolver, type Resolve } from '../../scan/bindings/resolve-import.js';
import type { Scope } from '../../scan/bindings/scope.js';
import { trace } from '../../scan/bindings/trace.js';
import { Findings } from '../../scan/findings.js';
import type { Span } from '../../scan/scanner.js';
import { survey, type Survey } from '../../scan/survey/survey.js';
import { stringOf, type Node } from '../../scan/syntax/node.js';
import { SourceError } from '../../scan/syntax/parse.js';
import type { Note, Obstacle } from './note.js';
import { packageExportOf } from './package-exports.js';

/** A script or a component of the app, parsed. */
export class Source {
	readonly root: string;
	/** From the app's folder. */
	readonly file: string;
	readonly path: string;
	readonly code: string;
	readonly survey: Survey;
	readonly findings: Findings;
	readonly resolve: Resolve;

	/** Throws a `SourceError` for code that has no syntax tree. */
	constructor(root: string, file: string, code: string) {
		this.root = root;
		this.file = file;
		this.path = join(root, file);
		this.code = code;
		try {
			this.survey = survey(code, this.path);
		} catch (error) {
			throw error instanceof RangeError ? new SourceError('it nests too deeply', 0) : error;
		}
		this.findings = new Findings(code, { root, path: this.path });
		this.resolve = importResolver({ root });
	}

	textOf({ start, end }: Span): string {
		return this.code.slice(start, end);
	}

	note({ start }: Pick<Span, 'start'>, obstacle: Obstacle): Note {
		return { ...obstacle, file: this.file, line: this.findings.lineAt(start) };
	}

	/** Which export of svelte-i18n an expression is, if any. */
	exportOf(node: Node, scope: Scope): string | undefined {
		return packageExportOf(trace(node, scope), this.path, this.resolve);
	}

	/** Every string that an expression may give, or nothing if it may give anything else. */
	stringsOf(node: Node, scope: Scope): string[] | undefined {
		const literal = stringOf(node);
		if (literal !== undefined) return [literal];
		const meanings = this.findings.evaluator.meanings(trace(node, scope));
		const texts = meanings.flatMap((meaning) => (meaning.is === 'text' ? meaning.text : []));
		return texts.length && texts.length === meanings.length ? texts : undefined;
	}
}
