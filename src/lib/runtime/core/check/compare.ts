import { ELEMENT } from '../message/message.js';
import type { MessageFinding } from './finding.js';
import type { ArgumentKind, MessageArgument, MessageShape } from './inspect.js';
import { renameArgument } from './rename-argument.js';

const VALUE_TYPES: Partial<Record<ArgumentKind, string>> = {
	number: 'number',
	plural: 'number',
	selectordinal: 'number',
	date: 'date',
	time: 'date'
};

const valueTypeOf = ({ kinds }: MessageArgument): string | undefined =>
	kinds.map((kind) => VALUE_TYPES[kind]).find(Boolean);

/** How a translation's arguments and tags differ from those of its source. */
export function compareShapes(
	text: string,
	own: MessageShape,
	source: MessageShape
): MessageFinding[] {
	return [...compareArguments(text, own, source), ...compareTags(own.tags, source.tags)];
}

function compareArguments(text: string, own: MessageShape, source: MessageShape): MessageFinding[] {
	const findings: MessageFinding[] = [];
	const unknown: string[] = [];
	const absent = new Map(source.arguments.map((argument) => [argument.name, argument]));

	for (const argument of own.arguments) {
		const original = absent.get(argument.name);
		absent.delete(argument.name);
		if (original) findings.push(...compareUses(argument, original));
		else unknown.push(argument.name);
	}

	if (unknown.length === 1 && absent.size === 1) {
		const [name] = absent.keys();
		findings.push({
			code: 'unknown-argument',
			severity: 'error',
			message: `the source has {${name}}, not {${unknown[0]}}. Write {${name}}: names are not translated.`,
			mended: renameArgument(text, unknown[0], name)
		});
		return findings;
	}
	for (const name of unknown) {
		const known = source.arguments.map((argument) => `{${argument.name}}`).join(', ');
		findings.push({
			code: 'unknown-argument',
			severity: 'error',
			message: `the source has no {${name}}, so nothing fills it. ${known ? `Use ${known}` : 'Remove it'}.`
		});
	}
	// A language may have no use for a choice, such as one by gender, but a value must be shown.
	for (const { name, shown } of absent.values()) {
		if (!shown) continue;
		findings.push({
			code: 'missing-argument',
			severity: 'warning',
			message: `the source shows {${name}} and the translation does not. Add it.`
		});
	}
	return findings;
}

function compareUses(own: MessageArgument, source: MessageArgument): MessageFinding[] {
	const { name } = own;
	const ownType = valueTypeOf(own);
	const sourceType = valueTypeOf(source);
	// A number can stand as plain text, while a date there prints as JavaScript spells it.
	const isReadable = ownType === undefined && sourceType === 'number';
	if (sourceType && ownType !== sourceType && !isReadable) {
		const kind = source.kinds.find((each) => VALUE_TYPES[each]);
		const branches = kind === 'plural' || kind === 'selectordinal' ? ', …' : '';
		const here = ownType ? `a ${ownType}` : 'plain text';
		return [
			{
				code: 'argument-kind',
				severity: ownType ? 'error' : 'warning',
				message: `{${name}} is a ${sourceType} in the source, but ${here} here. Write {${name}, ${kind}${branches}}.`
			}
		];
	}
	if (!source.kinds.includes('select')) return [];
	const known = new Set(source.options);
	return own.options
		.filter((option) => !known.has(option))
		.map((option) => ({
			code: 'unknown-option',
			severity: 'warning',
			message: `the source's {${name}, select} has no option "${option}". Use ${[...known, 'other'].join(', ')}: options are not translated.`
		}));
}

function compareTags(own: string[], source: string[]): MessageFinding[] {
	const findings: MessageFinding[] = [];
	const ownTags = new Set(own);
	const sourceTags = new Set(source);
	// Where a line breaks is the translator's choice.
	for (const tag of own) {
		if (sourceTags.has(tag) || tag === 'br') continue;
		const known = source.map((name) => `<${name}>`).join(', ');
		findings.push({
			code: 'unknown-tag',
			severity: ELEMENT.test(tag) ? 'warning' : 'error',
			message: `the source has no <${tag}>. ${known ? `Use ${known}` : 'Remove it'}.`
		});
	}
	for (const tag of source) {
		if (ownTags.has(tag) || tag === 'br') continue;
		findings.push({
			code: 'missing-tag',
			severity: 'warning',
			message: `the source has <${tag}> and the translation does not. Write <${tag}>…</${tag}>, both opened and closed.`
		});
	}
	return findings;
}
