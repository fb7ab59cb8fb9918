import type { Source } from '../../scan/literals/source.js';
import { nameOf, unwrap, type Node } from '../../scan/syntax/node.js';

const BOOLEAN_NAME = /^(is|has|can|should)[A-Z]|^(enabled|disabled|checked|valid|ok)$/;
const COMPARISON = /^([=!]==?|[<>]=?|in|instanceof)$/;

/**
 * Where markup and messages treat a value differently. There is no type checker here, so it goes
 * by the expression, and by what the file says anywhere of a variable or property of that name.
 */
export class Values {
	readonly #booleans: Set<string>;
	readonly #optionals: Set<string>;

	constructor(source: Source) {
		const names = (pattern: RegExp): Set<string> =>
			new Set(Array.from(source.code.matchAll(pattern), ([, name]) => name));
		this.#booleans = names(
			/\b(\w+)\??\s*[:=]\s*(?:\$\w+(?:<boolean>)?\()?(?:true|false|boolean)\b/g
		);
		this.#optionals = names(
			/\b(\w+)\s*(?:\?:|(?::|=\s*\$state<)\s*number\s*\|\s*(?:null|undefined))/g
		);
	}

	/** Markup prints `false`, and a message prints nothing for it. */
	shown(node: Node, code: string): string {
		const value = unwrap(node);
		const isTest =
			(value.type === 'UnaryExpression' && value.operator === '!') ||
			(value.type === 'BinaryExpression' && COMPARISON.test(value.operator));
		if (isTest) return `String(${code})`;
		const name = lastNameOf(value) ?? '';
		const isBoolean = this.#booleans.has(name) || BOOLEAN_NAME.test(name);
		const mayBeFalse = isBoolean || (value.type === 'LogicalExpression' && value.operator === '&&');
		return mayBeFalse ? `String(${this.#orElse(node, code, "''")})` : code;
	}

	/** A comparison takes an absent count as it takes 0, and a plural takes none. */
	count(node: Node, code: string): string {
		const isOptional =
			node.type === 'ChainExpression' || this.#optionals.has(lastNameOf(node) ?? '');
		return isOptional ? this.#orElse(node, code, '0') : code;
	}

	#orElse(node: Node, code: string, fallback: string): string {
		const isTight = /^(Identifier|(Member|Chain|Call)Expression)$/.test(node.type);
		return `${isTight ? code : `(${code})`} ?? ${fallback}`;
	}
}

function lastNameOf(wrapped: Node): string | undefined {
	const node = unwrap(wrapped);
	if (node.type === 'CallExpression') return lastNameOf(node.callee);
	if (node.type === 'MemberExpression') return nameOf(node);
	return node.type === 'Identifier' ? node.name : undefined;
}
