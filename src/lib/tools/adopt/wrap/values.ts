import { existsSync, readFileSync } from 'node:fs';
import { importResolver } from '../../scan/bindings/resolve-import.js';
import type { Source } from '../../scan/literals/source.js';
import { nameOf, unwrap, type Node } from '../../scan/syntax/node.js';

const BOOLEAN_NAME = /^(is|has|can|should)[A-Z]|^(enabled|disabled|checked|valid|ok)$/;
const COMPARISON = /^([=!]==?|[<>]=?|in|instanceof)$/;
const OPTIONAL = /\b(\w+)\s*(?:\?:|(?::|=\s*\$state<)\s*number\s*\|\s*(?:null|undefined))/g;

/**
 * Where markup and messages treat a value differently. There is no type checker here, so it goes
 * by the expression, and by what the file says anywhere of a variable or property of that name.
 */
export class Values {
	readonly #source: Source;
	readonly #booleans: Set<string>;
	#optionals?: Set<string>;

	constructor(source: Source) {
		this.#source = source;
		this.#booleans = namesIn(
			source.code,
			/\b(\w+)\??\s*[:=]\s*(?:\$\w+(?:<boolean>)?\()?(?:true|false|boolean)\b/g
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
		this.#optionals ??= namesIn(withImports(this.#source), OPTIONAL);
		const isOptional =
			node.type === 'ChainExpression' || this.#optionals.has(lastNameOf(node) ?? '');
		return isOptional ? this.#orElse(node, code, '0') : code;
	}

	#orElse(node: Node, code: string, fallback: string): string {
		const isTight = /^(Identifier|(Member|Chain|Call)Expression)$/.test(node.type);
		return `${isTight ? code : `(${code})`} ?? ${fallback}`;
	}
}

const namesIn = (code: string, pattern: RegExp): Set<string> =>
	new Set(Array.from(code.matchAll(pattern), ([, name]) => name));

/** A file's code and that of the modules that it imports, where its types often are. */
function withImports({ code, context }: Source): string {
	const resolve = importResolver(context);
	const modules = [...namesIn(code, /\bfrom\s*['"]([^'"]+)/g)]
		.flatMap((specifier) => resolve(specifier, context.path) || [])
		.filter((path) => /\.m?ts$/.test(path) && existsSync(path));
	return [code, ...modules.map((path) => readFileSync(path, 'utf8'))].join('\n');
}

function lastNameOf(wrapped: Node): string | undefined {
	const node = unwrap(wrapped);
	if (node.type === 'CallExpression') return lastNameOf(node.callee);
	if (node.type === 'MemberExpression') return nameOf(node);
	return node.type === 'Identifier' ? node.name : undefined;
}
