import type { MessageArgument } from 'runeglot/core';

/** The control that fills one argument. */
export interface Input {
	name: string;
	type: 'number' | 'datetime-local' | 'select' | 'text';
	/** A select's choices. */
	options: string[];
	text: string;
}

const SAMPLES = { number: '3', 'datetime-local': '2026-03-14T15:09', text: 'Alex' };

export function inputFor({ name, kinds, options }: MessageArgument, typed?: string): Input {
	const uses = (...some: typeof kinds): boolean => some.some((kind) => kinds.includes(kind));
	const type = uses('number', 'plural', 'selectordinal')
		? 'number'
		: uses('date', 'time')
			? 'datetime-local'
			: uses('select')
				? 'select'
				: 'text';
	if (type !== 'select') return { name, type, options: [], text: typed ?? SAMPLES[type] };
	const text = typed ?? options[0] ?? 'other';
	return { name, type, options: [...new Set([...options, 'other', text])], text };
}

/** What the message is given. Dates are read and shown in UTC, so that they stay as typed. */
export function valueOf({ type, text }: Input): string | number | Date {
	if (type === 'number') return Number(text);
	return type === 'datetime-local' ? new Date(`${text}Z`) : text;
}
