import type { CallExpression, MemberExpression } from 'acorn';
import { argumentName } from '../../../formats/icu/compose.js';
import type { Reference } from '../../../scan/survey/names.js';
import { isIdentifier, nameOf, unwrap, type Node } from '../../../scan/syntax/node.js';
import { quoted } from '../../source/style.js';
import { bindingOf } from '../../source/variables.js';
import type { CatalogTexts } from '../move/catalog-texts.js';
import { argumentsOf } from '../move/icu-text.js';
import type { InstanceModule } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import { UNKNOWN_KEY } from '../move/unknown-keys.js';
import { Pruner } from '../pruner.js';
import type { Source } from '../source.js';
import { messagesIn } from './imports.js';

export interface MessageContext {
	move: Move;
	module: InstanceModule;
	texts: CatalogTexts;
	/** Is set by a call of a key that the source catalog lacks. */
	hasUnknownKeys: boolean;
}

/** A node with the casts around it, and what holds that. */
export function outermost(source: Source, node: Node): [outer: Node, parent: Node] {
	const [parent] = source.parentsOf(node);
	return unwrap(parent) === unwrap(node) ? outermost(source, parent) : [node, parent];
}

/** The key that a name stands for. Paraglide also exports `a.b` as `a_b`, and `aB` as `ab1`. */
export function keyNamed(texts: CatalogTexts, name: string): string {
	const exported = (key: string): string =>
		key.toLowerCase().replace(/\W/g, '_') + (key.match(/[A-Z]/g)?.length ?? '');
	return texts.has(name) ? name : (texts.keys.find((key) => exported(key) === name) ?? name);
}

/** Rewrites the uses of `m` that would mean something else, or no longer type-check. */
export function rewriteMessages(source: Source, context: MessageContext): void {
	const pruner = new Pruner(source);
	for (const { references } of messagesIn(source, context.module))
		for (const reference of references) rewriteUse(source, reference, pruner, context);
	pruner.finish();
}

function rewriteUse(
	source: Source,
	{ node }: Reference,
	pruner: Pruner,
	context: MessageContext
): void {
	const { move, module } = context;
	const [m, parent] = outermost(source, node);
	if (parent.type === 'BinaryExpression' && parent.operator === 'in' && parent.right === m) {
		const t = module.use(source, 't', node);
		source.edits.replace(parent, () => `${t}.has(${source.edits.print(parent.left)})`);
		pruner.forget(m);
	} else if (parent.type === 'MemberExpression' && parent.object === m) {
		if (nameOf(parent) === undefined) rewriteComputed(source, parent, pruner, context);
		else rewriteNamed(source, parent, pruner, context);
	} else if (
		/^(ForInStatement|SpreadElement)$/.test(parent.type) ||
		/^Object\.\w+\(/.test(source.textOf(parent))
	) {
		move.refuseAt(
			source,
			node,
			'`m` has no list of messages, since a page gets only its own. Name the keys, or read a subtree with t.raw.'
		);
	}
}

function rewriteNamed(
	source: Source,
	member: MemberExpression,
	pruner: Pruner,
	context: MessageContext
): void {
	const { move, texts } = context;
	const key = keyNamed(texts, nameOf(member)!);
	const [outer, parent] = outermost(source, member);
	const [own] = texts.of(key);
	const isCalled = parent.type === 'CallExpression' && parent.callee === outer;
	if (!texts.has(key) && !isCalled && parent.type === 'CallExpression') {
		const message = `there is no message ${key}, so this was undefined, and is now written so. Correct the key.`;
		move.note(source.note(member, { code: 'unknown-key', message }));
		return source.edits.replace(member, 'undefined');
	}
	if (!texts.project.entries().has(key)) {
		if (own) return rewriteUnsourced(source, member, key, pruner, context);
		move.note(source.note(member, UNKNOWN_KEY));
		context.hasUnknownKeys = true;
	}
	if (parent.type === 'MemberExpression' && nameOf(parent) === 'parts')
		return move.refuseAt(
			source,
			member,
			'a message has no parts. Render it with <ParaglideMessage>, which becomes <T>.'
		);

	const path = pathOf(texts, key)
		.map((name) => (isIdentifier(name) ? `.${name}` : `[${quoted(name, source.style.quote)}]`))
		.join('');
	const isRespelled = key !== nameOf(member) || pathOf(texts, key).length > 1;
	const code = (): string =>
		isRespelled ? objectOf(source, member) + path : source.textOf(member);
	if (isCalled) {
		renameInputs(source, parent);
		move.calls += 1;
	}
	// A library calls it with an object of its own, which a message without arguments does not take.
	const isCallback =
		!isCalled && own && argumentsOf(own.text).size === 0 && isLibraryCall(source, parent);
	if (isCallback) source.edits.replace(member, `() => ${code()}()`);
	else if (isRespelled) source.edits.replace(member, code());
}

/** Paraglide has a function for a key that only translations have, and `m` has none in its type. */
function rewriteUnsourced(
	source: Source,
	member: MemberExpression,
	key: string,
	pruner: Pruner,
	{ move, module }: MessageContext
): void {
	const { edits } = source;
	const [outer, call] = outermost(source, member);
	const [t, text] = [module.use(source, 't', member), quoted(key, source.style.quote)];
	const message = `only translations have ${key}, so the other locales show the key, as they did. Add it to the source catalog, or correct it.`;
	move.note(source.note(member, { code: 'unknown-key', message }));
	pruner.forget(member);
	if (call.type !== 'CallExpression' || call.callee !== outer) {
		const isTyped = /\.m?ts$/.test(source.file) || /<script[^>]*\blang=["']?ts/.test(source.code);
		const inputs = isTyped ? 'inputs?: object' : 'inputs = {}';
		return edits.replace(
			member,
			`(${inputs}) => ${t}(${text}, { ...inputs }, { default: ${text} })`
		);
	}
	const [inputs, options] = call.arguments;
	edits.replace(call, () => {
		const more = options ? `...${edits.print(options)}, ` : '';
		return `${t}(${text}, ${inputs ? edits.print(inputs) : '{}'}, { ${more}default: ${text} })`;
	});
}

/** With the parentheses of a cast. */
const objectOf = (source: Source, { start, object, property }: MemberExpression): string =>
	source.textOf({ start, end: object.end }) +
	')'.repeat(source.code.slice(object.end, property.start).split(')').length - 1);

/** The properties that lead to a key. Beside a message `file`, the key `file.open` is one name. */
function pathOf(texts: CatalogTexts, key: string): string[] {
	const names = /\s|^\.|\.\.|\.$/.test(key) ? [key] : key.split('.');
	const taken = names.findIndex((_, index) => texts.has(names.slice(0, index + 1).join('.')));
	return taken < 0 ? names : [...names.slice(0, taken), names.slice(taken).join('.')];
}

function isLibraryCall(source: Source, node: Node): boolean {
	if (node.type !== 'CallExpression') return false;
	const [root] = /^[\w$]*/.exec(source.textOf(node.callee))!;
	return source.imports.all.some(
		({ local, source: from }) => local === root && /^[@a-z]/.test(from) && !from.startsWith('@/')
	);
}

/** ICU has only letters, digits and `_` in the name of an argument. */
function renameInputs(source: Source, { arguments: [inputs] }: CallExpression): void {
	for (const property of inputs?.type === 'ObjectExpression' ? inputs.properties : []) {
		const name = property.type === 'Property' && !property.shorthand && nameOf(property);
		if (name && argumentName(name) !== name) source.edits.replace(property.key, argumentName(name));
	}
}

/** Every property of our `m` is a function, so code that asks whether there is one has to ask `t`. */
function rewriteComputed(
	source: Source,
	member: MemberExpression,
	pruner: Pruner,
	context: MessageContext
): void {
	const { move, module, texts } = context;
	const { edits } = source;
	const [outer, parent] = outermost(source, member);
	const key = (): string => edits.print(member.property);
	const asking = (): (() => string) => {
		const t = module.use(source, 't', member);
		return () => `${t}.has(${key()})`;
	};

	if (parent.type === 'CallExpression' && parent.callee === outer) {
		move.calls += 1;
		if (parent.optional) {
			const has = asking();
			return edits.replace(parent, () => `(${has()} ? ${edits.print(parent)} : undefined)`);
		}
		// The type of `m` has a dotted key only as a path of properties.
		const isCast =
			member.object.type !== 'Identifier' || unwrap(member.property) !== member.property;
		if (isCast || !texts.keys.some((each) => each.includes('.'))) return;
		const t = module.use(source, 't', member);
		pruner.forget(member.object);
		return edits.replace(
			parent,
			() => `${t}(${[key(), ...parent.arguments.map((each) => edits.print(each))].join(', ')})`
		);
	}
	if (isCondition(source, outer, parent)) {
		pruner.forget(member.object);
		return edits.replace(member, asking());
	}
	if (mayBeTested(source, parent)) {
		const has = asking();
		edits.replace(member, () => `(${has()} ? ${edits.print(member)} : undefined)`);
	}
}

/** Whether only the truth of a value counts. */
function isCondition(source: Source, node: Node, parent: Node): boolean {
	if (parent.type === 'UnaryExpression') return parent.operator === '!';
	if (parent.type !== 'LogicalExpression') return 'test' in parent && parent.test === node;
	if (parent.operator === '&&' && parent.left === node) return true;
	return parent.operator !== '??' && isCondition(source, ...outermost(source, parent));
}

/** Whether the code around a value, or around the variable that gets it, allows for its absence. */
function mayBeTested(source: Source, parent: Node): boolean {
	const allows = (node: Node, around: Node): boolean =>
		isCondition(source, node, around) ||
		/^(Logical|Unary|Binary)Expression$/.test(around.type) ||
		('optional' in around && around.optional === true);
	if (/^(Logical|Unary|Binary)Expression$/.test(parent.type)) return true;
	const isDerived = parent.type === 'CallExpression' && source.textOf(parent.callee) === '$derived';
	const declarator = isDerived ? source.parentsOf(parent)[0] : parent;
	if (declarator.type !== 'VariableDeclarator') return false;
	const declared = source.variables.references.find(({ node }) => node === declarator.id);
	return source.variables
		.referencesTo(declared && bindingOf(declared))
		.some(({ node }) => allows(...outermost(source, node)));
}
