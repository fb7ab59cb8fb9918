/**
 * Follows the package's values through one compiled module. A value may be renamed, taken apart,
 * exported and called. Whatever else is done with it releases it: any part of it may then be used.
 */
import type { CallExpression, Expression, Program, Property, VariableDeclarator } from 'acorn';
import { importedName } from '../../scan/bindings/re-exports.js';
import type { Binding } from '../../scan/bindings/scope.js';
import { namesIn, type Names, type Reference } from '../../scan/survey/names.js';
import { nameOf, spelledName, unwrap, type Node } from '../../scan/syntax/node.js';
import type { Uses } from './uses.js';

/** A path from the package's side, or the exports of one of the app's modules that hold any. */
export type Value = string | Exports;
export type Exports = Map<string, string>;

export const MAKE_I18N = 'compiled.makeI18n';
export const CREATE_ROUTING = 'kit.createRouting';
export const TRANSLATIONS = 'virtual.translations';

/** Which argument of each factory holds its options. What it returns is its `result`. */
const FACTORIES = new Map<Value | undefined, number>([
	[MAKE_I18N, 2],
	[CREATE_ROUTING, 1]
]);

/** Our components, whose props count as options. What each needs is known to rules.ts. */
const COMPONENT = /^((compiled|parser)\.(T|LocaleSelect)|kit\.(Localize|LocaleLinks))$/;
const OWN_PROPS: Record<string, string | undefined> = {
	i18n: `${MAKE_I18N}.result`,
	routing: `${CREATE_ROUTING}.result`
};

export function release(value: Value, module: string, uses: Uses): void {
	for (const path of typeof value === 'string' ? [value] : value.values())
		uses.release(path, module);
}

const memberOf = (owner: Value, name: string): Value | undefined =>
	typeof owner === 'string' ? `${owner}.${name}` : owner.get(name);

export class ModuleFollower {
	readonly #id: string;
	readonly #program: Program;
	readonly #names: Names;
	readonly #uses: Uses;
	readonly #references = new Map<Binding | undefined, Reference[]>();
	/** What the expressions that were followed stand for. */
	readonly #values = new Map<Node, Value>();
	/** The values whose way ends as an argument or a prop, to be judged once every callee is known. */
	#passed: [Value, Node][] = [];
	#instanceCalls: CallExpression[] = [];
	#followed = new Set<Binding>();
	readonly exports: Exports = new Map();

	constructor(id: string, program: Program, uses: Uses) {
		this.#id = id;
		this.#program = program;
		this.#uses = uses;
		this.#names = namesIn({ root: program });
		for (const reference of this.#names.references) {
			const binding = reference.scope.find(reference.node.name);
			if (!this.#references.has(binding)) this.#references.set(binding, []);
			this.#references.get(binding)!.push(reference);
		}
	}

	/** The sources of its static imports, as written. */
	get sources(): string[] {
		return this.#program.body.flatMap((node) =>
			'source' in node && node.source ? String(node.source.value) : []
		);
	}

	/** May run again when its imports hold more. @param imported What each of `sources` holds. */
	follow(imported: Map<string, Value | undefined>): void {
		this.#passed = [];
		this.#instanceCalls = [];
		this.#followed = new Set();
		for (const node of this.#program.body) {
			const owner = 'source' in node && node.source && imported.get(String(node.source.value));
			if (owner) this.#followImport(node, owner);
		}
		for (const [value, node] of this.#passed) {
			if (!this.#isPassedToUs(value, node)) this.#release(value);
		}
		for (const call of this.#instanceCalls) {
			const isFromPlugin = this.#values.get(call.arguments[0]) === TRANSLATIONS;
			if (!isFromPlugin) this.#uses.use(`${MAKE_I18N}.catalogs`, this.#id);
		}
	}

	#followImport(node: Node, owner: Value): void {
		if (node.type === 'ImportDeclaration') {
			for (const specifier of node.specifiers) {
				const name = importedName(specifier);
				const value = name === undefined ? owner : memberOf(owner, name);
				if (value) this.#bind(specifier.local.name, node, value);
			}
		} else if (node.type === 'ExportNamedDeclaration') {
			for (const { local, exported } of node.specifiers) {
				this.#export(spelledName(exported), memberOf(owner, spelledName(local)));
			}
		} else if (node.type === 'ExportAllDeclaration') {
			if (node.exported) this.#export(spelledName(node.exported), owner);
			else if (typeof owner === 'string') this.#release(owner);
			else for (const [name, value] of owner) this.#export(name, value);
		}
	}

	#export(name: string, value: Value | undefined): void {
		if (!value) return;
		const isFree = (this.exports.get(name) ?? value) === value;
		if (typeof value === 'string' && isFree) this.exports.set(name, value);
		else this.#release(value);
	}

	/** Follows every use of a variable, but for the name in its declaration. */
	#bind(name: string, declared: Node, value: Value): void {
		const binding = this.#names.places.get(declared)?.scope.find(name);
		if (!binding || this.#followed.has(binding)) {
			this.#release(value);
			return;
		}
		this.#followed.add(binding);
		for (const { node } of this.#references.get(binding) ?? []) {
			if (node.start !== declared.start) this.#follow(node, value);
		}
	}

	#follow(node: Node, value: Value): void {
		this.#values.set(node, value);
		const parent = this.#parentOf(node)!;
		if (unwrap(parent) !== parent) this.#follow(parent, value);
		else if (parent.type === 'MemberExpression' && parent.object === node) {
			this.#take(value, nameOf(parent), (member) => this.#follow(parent, member));
		} else if (parent.type === 'VariableDeclarator' && parent.init === node) {
			this.#declare(parent.id, value, parent);
		} else if (parent.type === 'CallExpression' && parent.callee === node) {
			this.#call(parent, value);
		} else if (parent.type === 'ExportNamedDeclaration') {
			const own = parent.specifiers.filter(({ local }) => local.start === node.start);
			for (const { exported } of own) this.#export(spelledName(exported), value);
		} else if (parent.type === 'ExportDefaultDeclaration') this.#export('default', value);
		else if (!this.#followSelection(node, value)) this.#passed.push([value, node]);
	}

	/** Follows `{ en: translations.en, de: translations.de }` as the plugin's catalogs, if a node is in one. */
	#followSelection(node: Node, value: Value): boolean {
		if (node.type !== 'MemberExpression' || value !== `${TRANSLATIONS}.${nameOf(node)}`)
			return false;
		const selection = this.#parentOf(this.#parentOf(node)!);
		if (selection?.type !== 'ObjectExpression') return false;
		const owners = selection.properties.map((property) => {
			const member = property.type === 'Property' ? property.value : undefined;
			const owner = member?.type === 'MemberExpression' ? member.object : undefined;
			return owner?.type === 'Identifier' ? owner : undefined;
		});
		const own = owners.find((owner) => owner === node.object);
		if (!own || owners.some((owner) => owner?.name !== own.name)) return false;
		if (own === owners[0]) this.#follow(selection, TRANSLATIONS);
		return true;
	}

	#take(owner: Value, name: string | undefined, then: (member: Value) => void): void {
		// `t.bind` and `valueOf` hand on their owner.
		if (name === undefined || name in Function.prototype) {
			this.#release(owner);
			return;
		}
		const member = memberOf(owner, name);
		if (member) then(member);
	}

	#declare(pattern: Node, value: Value, declarator: VariableDeclarator): void {
		if (pattern.type === 'Identifier') {
			const statement = this.#parentOf(this.#parentOf(declarator)!);
			if (statement?.type === 'ExportNamedDeclaration') this.#export(pattern.name, value);
			this.#bind(pattern.name, pattern, value);
		} else if (pattern.type === 'ObjectPattern') {
			for (const property of pattern.properties) {
				const name = property.type === 'Property' ? nameOf(property) : undefined;
				this.#take(value, name, (member) =>
					this.#declare((property as Property).value, member, declarator)
				);
			}
		} else this.#release(value);
	}

	#call(call: CallExpression, callee: Value): void {
		if (typeof callee !== 'string') return;
		this.#uses.use(callee, this.#id);
		if (COMPONENT.test(callee)) this.#useOptions(`${callee}.options`, call.arguments[1]);

		const position = FACTORIES.get(callee);
		if (position === undefined) return;
		if (call.arguments.some(({ type }) => type === 'SpreadElement')) this.#release(callee);
		if (callee === MAKE_I18N) this.#instanceCalls.push(call);
		this.#useOptions(`${callee}.options`, call.arguments[position]);
		this.#follow(call, `${callee}.result`);
	}

	#useOptions(owner: string, options: Node | undefined): void {
		if (!options) return;
		const properties = options.type === 'ObjectExpression' ? options.properties : [options];
		for (const property of properties) {
			const name = property.type === 'Property' ? nameOf(property) : undefined;
			if (name === undefined || name === '__proto__') this.#release(owner);
			else this.#uses.use(`${owner}.${name}`, this.#id);
		}
	}

	/** Whether a value is the first argument of a factory, or the prop that one of our components takes. */
	#isPassedToUs(value: Value, node: Node): boolean {
		const parent = this.#parentOf(node)!;
		if (parent.type === 'ExpressionStatement') return true;
		if (parent.type === 'CallExpression') {
			const callee = this.#values.get(parent.callee);
			const expected = callee === MAKE_I18N ? TRANSLATIONS : OWN_PROPS.i18n;
			return FACTORIES.has(callee) && parent.arguments[0] === node && value === expected;
		}
		// Svelte passes a prop as it is, or by a getter.
		const property = parent.type === 'ReturnStatement' ? this.#getterOf(parent) : parent;
		if (property?.type !== 'Property' || OWN_PROPS[nameOf(property) ?? ''] !== value) return false;
		const props = this.#parentOf(property) as Expression;
		const call = this.#parentOf(props);
		if (call?.type !== 'CallExpression' || call.arguments[1] !== props) return false;
		const callee = this.#values.get(call.callee);
		return typeof callee === 'string' && COMPONENT.test(callee);
	}

	#getterOf(statement: Node): Node | undefined {
		const method = this.#parentOf(this.#parentOf(statement)!);
		const property = method && this.#parentOf(method);
		return property?.type === 'Property' && property.kind === 'get' ? property : undefined;
	}

	#parentOf(node: Node): Node | undefined {
		return this.#names.places.get(node)?.parent;
	}

	#release(value: Value): void {
		release(value, this.#id, this.#uses);
	}
}
