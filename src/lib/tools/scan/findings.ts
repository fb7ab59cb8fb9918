import { Evaluator } from './bindings/evaluator.js';
import type { Ours } from './bindings/roles.js';
import type { Scope } from './bindings/scope.js';
import { trace } from './bindings/trace.js';
import type {
	InlineMessage,
	KeyUse,
	ScanContext,
	ScanProblem,
	Span,
	UnreadableKey
} from './scanner.js';
import { lineFinder } from './syntax/lines.js';
import type { Node } from './syntax/node.js';

/** An expression whose value fills a placeholder. */
export interface Value extends Span {
	name: string;
	/** A comma expression, which needs parentheses to be a property's value. */
	isSequence: boolean;
}

/** A message in the code, with what is needed to rewrite it. */
export interface MessageSite extends Span {
	message: InlineMessage;
	/** In the order of the source. */
	values: Value[];
	/** For t`…`: where the template starts, and any `.context(…)` before it. */
	call?: { start: number; context?: Span };
}

/** What has been found in one file so far, and the means to look further. */
export class Findings {
	readonly code: string;
	readonly context: ScanContext;
	readonly evaluator: Evaluator;
	readonly lineAt: (index: number) => number;

	/** Each with the start of the call that it is in. */
	readonly uses: { use: KeyUse; start: number }[] = [];
	readonly messages: MessageSite[] = [];
	/** The literal `default` texts that a build compiles. */
	readonly defaults: NonNullable<KeyUse['default']>[] = [];
	readonly unreadable: UnreadableKey[] = [];
	readonly problems: ScanProblem[] = [];
	/** Nodes that were read as part of a message around them. */
	readonly consumed = new Set<Node>();

	constructor(code: string, context: ScanContext) {
		this.code = code;
		this.context = context;
		this.evaluator = new Evaluator(context);
		this.lineAt = lineFinder(code);
	}

	ours(node: Node, scope: Scope): Ours | undefined {
		return this.evaluator.ours(trace(node, scope));
	}

	addUnreadable({ start, end }: Span, scope?: Scope): void {
		const code = this.code.slice(start, Math.min(end, start + 400)).replace(/\s+/g, ' ');
		const shown = code.length > 80 ? `${code.slice(0, 79)}…` : code;
		const call: UnreadableKey = { line: this.lineAt(start), code: shown };
		if (scope?.isInFunction) call.inFunction = true;
		this.unreadable.push(call);
	}

	addProblem({ start }: Span, message: string): void {
		this.problems.push({ line: this.lineAt(start), message });
	}
}
