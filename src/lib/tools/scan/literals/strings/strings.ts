import { nameOf, unwrap, type Node } from '../../syntax/node.js';
import type { Detection } from '../detection.js';
import type { Literal } from '../literal.js';
import { isSpelled, readExpression } from '../message/expression.js';
import { settlePlurals } from '../message/plurals.js';
import { ownText } from '../message/words.js';
import { REASONS } from '../reasons.js';
import type { Source, Syntax } from '../source.js';
import { keepCurrent, type Constant } from './constants.js';
import type { Rekeying } from './rekeying.js';
import { isFunction, readsOnce, runsOnce } from './timing.js';
import { judge } from './verdict.js';

const SPELLINGS = /^(Literal|TemplateLiteral|BinaryExpression|ConditionalExpression)$/;

/** Finds the strings in scripts and expressions that are text for people. */
export function findStrings(detection: Detection, rekeying: Rekeying): void {
	const { source, flows } = detection;
	const constants: Constant[] = [];

	for (const syntax of source.nodes()) {
		if (!SPELLINGS.test(syntax.type)) continue;
		const node = syntax as Node;
		if (detection.isTaken(node) || detection.isIgnored(node) || isPart(source, node)) continue;
		const pieces = settlePlurals(source, readExpression(node));
		const text = ownText(pieces);
		if (!detection.isText(text)) continue;

		const flow = flows.follow(source, node);
		const verdict = judge(flow, text, { name: nameFor(source, node) });
		if (!verdict) continue;
		const literal: Literal = {
			start: node.start,
			end: node.end,
			pieces,
			place: 'expression',
			form: 't'
		};
		const obstacle =
			detection.obstacle ??
			verdict.obstacle ??
			detection.obstacleIn(literal) ??
			constObstacle(source, node);
		const isUrgent = Boolean(flow.isSaid && !flow.isShown && !flow.seemsShown);
		const isOnce = runsOnce(source, node);

		if (obstacle) detection.add(literal, obstacle);
		else if (isOnce && !rekeying.isPossible(source, flow)) detection.add(literal, REASONS.key);
		else if (isOnce && flow.isIndirect) {
			detection.take(literal);
			constants.push({ node, literal, flow });
		} else if (isUrgent) detection.add(literal, undefined, true);
		else
			detection.add(literal, readsOnce(source, node) || flow.isFrozen ? REASONS.once : undefined);
	}
	for (const { flow } of keepCurrent(detection, constants)) rekeying.plan(flow);
}

/** Whether a node is no string of its own: a piece of a longer one, or a message already. */
function isPart(source: Source, node: Node): boolean {
	const parent = source.ancestorsOf(node).find((one) => unwrap(one as Node) === one) as Node;
	if (parent.type === 'TaggedTemplateExpression' || parent.type.startsWith('TS')) return true;
	if (!isSpelled(node)) return false;
	return (
		parent.type === 'TemplateLiteral' ||
		(parent.type === 'BinaryExpression' && parent.operator === '+')
	);
}

/** TypeScript allows `as const` on a literal alone. */
function constObstacle(source: Source, node: Node): string | undefined {
	const parent = source.parentOf(node) as Node;
	const isConst = unwrap(parent) === node && /\bas\s+const$/.test(source.textOf(parent));
	return isConst ? REASONS.typed : undefined;
}

/** The name of the nearest property, variable, prop or function whose value a string is. */
function nameFor(source: Source, node: Node): string | undefined {
	const nameOfTarget = (target: Syntax | null | undefined): string | undefined => {
		if (target?.type === 'MemberExpression') return nameOf(target);
		return target?.type === 'Identifier' ? target.name : undefined;
	};
	for (const around of source.ancestorsOf(node)) {
		if (around.type === 'Property') return nameOf(around);
		if (around.type === 'Attribute') return around.name;
		if (around.type === 'VariableDeclarator') return nameOfTarget(around.id);
		if (around.type === 'AssignmentExpression' || around.type === 'AssignmentPattern')
			return nameOfTarget(around.left);
		if (isFunction(around) && around.id) return around.id.name;
		if (around.type === 'ExpressionStatement' || around.type === 'Fragment') return;
	}
}
