import {
	checkMessage,
	inspectMessage,
	pluralForms,
	type MessageFinding,
	type MessageShape,
	type PluralForm
} from 'runeglot/core';
import type { Draft } from './draft.js';
import { inputFor, valueOf, type Input } from './inputs.js';
import { createRenderer, type Piece, type Rendering } from './render.js';

/** A language's plural forms, each with the message for its sample if an argument counts. */
export interface FormTable {
	type: Intl.PluralRuleType;
	argument?: string;
	rows: (PluralForm & { pieces?: Piece[] })[];
}

export interface Evaluation {
	findings: MessageFinding[];
	tables: FormTable[];
	/** These two are absent while the message does not parse. */
	inputs?: Input[];
	result?: Rendering;
}

const COUNTING = [
	['plural', 'cardinal'],
	['selectordinal', 'ordinal']
] as const;

function shapeOf(message: string): MessageShape | undefined {
	try {
		return inspectMessage(message);
	} catch {
		// `checkMessage` reports it, with its position.
		return undefined;
	}
}

/** A form is chosen after the offset is taken off, so its sample needs the offset added. */
function offsetOf(message: string, name: string, kind: string): number {
	const offsets = message.matchAll(/\{\s*([^\s,{}]+)\s*,\s*(\w+)\s*,\s*offset:\s*(\d+)/g);
	return Number([...offsets].find((match) => match[1] === name && match[2] === kind)?.[3] ?? 0);
}

/** All that the playground shows for a draft. */
export function evaluate({ message, language, source, values }: Draft): Evaluation {
	const findings = checkMessage(message, { locale: language, source: source || undefined });
	const bare: FormTable[] = [{ type: 'cardinal', rows: pluralForms(language) }];
	const shape = shapeOf(message);
	if (!shape) return { findings, tables: bare };

	const inputs = shape.arguments.map((argument) => inputFor(argument, values.get(argument.name)));
	const given = inputs.map((input): [string, unknown] => [input.name, valueOf(input)]);
	const render = createRenderer(message, language, shape.tags);
	const result = render(given);

	const tables = shape.arguments.flatMap(({ name, kinds }) =>
		COUNTING.filter(([kind]) => kinds.includes(kind)).map(([kind, type]) => {
			const offset = offsetOf(message, name, kind);
			const rows = pluralForms(language, type).map(({ category, sample }) => ({
				category,
				sample: sample + offset,
				pieces: render([...given, [name, sample + offset]]).pieces
			}));
			return { type, argument: name, rows };
		})
	);
	return { findings, inputs, result, tables: tables.length ? tables : bare };
}
