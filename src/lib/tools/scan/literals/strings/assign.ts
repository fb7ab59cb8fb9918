import { nameOf, unwrap, type Node } from '../../syntax/node.js';
import { classOf, intoInstances } from './classes.js';
import type { Tracker } from './flow.js';
import { ANY, ENTRY, isIndex, ITEM, keyOf, reaches, shuffled, type Path } from './path.js';
import { readsOnce } from './timing.js';

/** A value that holds the text at `path` is given to a variable, a pattern or a property. */
export function assign(tracker: Tracker, wrapped: Node | null | undefined, path: Path): void {
	if (!wrapped) return;
	const target = unwrap(wrapped);
	const [key, ...rest] = path;
	switch (target.type) {
		case 'Identifier': {
			const uses = tracker.source.usesOf(target);
			tracker.flow.isIndirect = true;
			if (!uses.length) tracker.lose(path);
			for (const use of uses) tracker.reach(use, path);
			return;
		}
		case 'MemberExpression':
			if (tracker.source.textOf(target) === 'document.title') tracker.flow.isSaid = true;
			else if (/^(textContent|innerText)$/.test(nameOf(target) ?? ''))
				tracker.flow.seemsSaid = true;
			else assign(tracker, target.object, [keyOf(target) ?? ANY, ...path]);
			return;
		case 'ThisExpression':
			return intoInstances(tracker, classOf(tracker.source, target), path);
		case 'AssignmentPattern':
			return assign(tracker, target.left, path);
		case 'ObjectPattern':
			if (!path.length) return;
			for (const property of target.properties) {
				if (property.type === 'RestElement') assign(tracker, property.argument, path);
				else if (reaches(nameOf(property), key)) {
					if (!rest.length && readsOnce(tracker.source, property)) tracker.flow.isFrozen = true;
					assign(tracker, property.value, rest);
					if (nameOf(property) === key) return;
				}
			}
			return;
		case 'ArrayPattern':
			if (!isIndex(key)) return tracker.lose(path);
			target.elements.forEach((element, index) => {
				if (element?.type === 'RestElement') assign(tracker, element.argument, shuffled(path));
				else if (key === ENTRY || reaches(String(index), key)) assign(tracker, element, rest);
			});
			return;
		case 'RestElement':
			return assign(tracker, target.argument, [ITEM, ...path]);
		default:
			tracker.lose(path);
	}
}
