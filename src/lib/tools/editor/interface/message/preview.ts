import { shapeOf, type MessageArgument } from '../../../../runtime/core/check/inspect.js';
import { createFormatters } from '../../../../runtime/core/format/formatters.js';
import type { Formats } from '../../../../runtime/core/format/named-formats.js';
import { tagOf } from '../../../../runtime/core/locale/tag.js';
import { ParseError } from '../../../../runtime/core/message/parse-error.js';
import { parseMessage } from '../../../../runtime/core/message/parse.js';
import { render, type Part } from '../../../../runtime/core/message/render.js';
import type { Call } from '../../calls.js';

export interface Setting {
	locale: string;
	sourceLocale: string;
	formats: Formats;
	timeZone?: Call['timeZone'];
	/** The values of a call. An argument that it lacks gets a sample. */
	values: Record<string, unknown>;
}

const SAMPLE_COUNT = 3;

function sampleFor({ name, kinds, options }: MessageArgument): unknown {
	if (kinds.includes('date') || kinds.includes('time')) return new Date();
	if (kinds.includes('select')) return options.at(0) ?? 'other';
	// A function is shown as a slot with its name.
	return kinds.every((kind) => kind === 'text') ? () => name : SAMPLE_COUNT;
}

/** A text as the library's own formatter renders it, or nothing if it does not parse. */
export function preview(text: string, setting: Setting): Part[] | undefined {
	const { locale, sourceLocale, formats, timeZone } = setting;
	let nodes;
	try {
		nodes = parseMessage(text, tagOf(locale));
	} catch (error) {
		if (error instanceof ParseError) return;
		throw error;
	}
	const shape = shapeOf(nodes);
	const samples = shape.arguments.map((argument) => [argument.name, sampleFor(argument)]);
	return render(nodes, {
		values: { ...Object.fromEntries(samples), ...setting.values },
		tags: Object.fromEntries(shape.tags.map((name) => [name, () => name])),
		formatters: createFormatters(locale, {
			defaultLocale: sourceLocale,
			options: { formats, timeZone },
			report: () => {}
		}),
		rules: tagOf(locale)
	}) as Part[];
}
