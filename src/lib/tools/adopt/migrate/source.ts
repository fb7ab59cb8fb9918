import type { CallExpression } from 'acorn';
import { importResolver, type Resolve } from '../../scan/bindings/resolve-import.js';
import type { Scope } from '../../scan/bindings/scope.js';
import { trace } from '../../scan/bindings/trace.js';
import { Findings } from '../../scan/findings.js';
import type { Span } from '../../scan/scanner.js';
import { nameOf, stringOf, unwrap, type Node } from '../../scan/syntax/node.js';
import { SourceEditor } from '../source/source-editor.js';
import type { Note, Obstacle } from './note.js';
import { packageExportOf } from './package-exports.js';

/** A script or a component that is being migrated: an editor that also follows names to other files. */
export class Source extends SourceEditor {
	readonly findings = new Findings(this.code, { root: this.app.root, path: this.path });
	readonly resolve: Resolve = importResolver(this.app);

	note({ start }: Pick<Span, 'start'>, obstacle: Obstacle): Note {
		return { ...obstacle, file: this.file, line: this.lineAt(start) };
	}

	/** Which export of svelte-i18n an expression is, if any. */
	exportOf(node: Node, scope: Scope): string | undefined {
		return packageExportOf(trace(node, scope), this.path, this.resolve);
	}

	/** Which of svelte-i18n's functions a call is of, if any: `init`, or a store's `locale.set`. */
	calleeOf(call: CallExpression, scope: Scope): string | undefined {
		const callee = unwrap(call.callee);
		const owner = callee.type === 'MemberExpression' && this.exportOf(callee.object, scope);
		return owner ? `${owner}.${nameOf(callee)}` : this.exportOf(callee, scope);
	}

	/** The strings that an expression is seen to give, whatever else it may. */
	someStringsOf(node: Node, scope: Scope): string[] {
		const meanings = this.findings.evaluator.meanings(trace(node, scope));
		return meanings.flatMap((meaning) => (meaning.is === 'text' ? meaning.text : []));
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
