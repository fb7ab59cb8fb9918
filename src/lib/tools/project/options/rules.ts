import { inspect } from 'node:util';
import { didYouMean } from '../../catalog/similarity.js';

/** Says what is wrong with the value of the option at `name`, if anything is. */
export type Rule = (value: unknown, name: string) => string | undefined;

const isRecord = (value: unknown): value is Record<string, unknown> =>
	typeof value === 'object' && value !== null && !Array.isArray(value);

const show = (value: unknown): string =>
	inspect(value, { depth: 0, maxStringLength: 60, maxArrayLength: 4, breakLength: Infinity });

export const must =
	(expected: string, test: (value: unknown) => boolean): Rule =>
	(value, name) => {
		if (test(value)) return;
		return value === undefined
			? `${name} is missing. Set it to ${expected}.`
			: `${name} must be ${expected}, not ${show(value)}.`;
	};

export const text = must('a text', (value) => typeof value === 'string' && value !== '');
export const flag = must('true or false', (value) => typeof value === 'boolean');
export const callable = must('a function', (value) => typeof value === 'function');
export const record = must('an object', isRecord);
const list = must('a list', Array.isArray);

export const oneOf = (...values: string[]): Rule =>
	must(values.map((value) => `'${value}'`).join(' or '), (value) =>
		values.includes(value as string)
	);

export const optional =
	(rule: Rule): Rule =>
	(value, name) =>
		value === undefined ? undefined : rule(value, name);

export const listOf =
	(rule: Rule): Rule =>
	(value, name) =>
		list(value, name) ??
		(value as unknown[]).map((item, index) => rule(item, `${name}[${index}]`)).find(Boolean);

export const oneOrListOf =
	(rule: Rule): Rule =>
	(value, name) =>
		(Array.isArray(value) ? listOf(rule) : rule)(value, name);

export const recordOf =
	(rule: Rule): Rule =>
	(value, name) =>
		record(value, name) ??
		Object.entries(value as object)
			.map(([key, item]) => rule(item, `${name}.${key}`))
			.find(Boolean);

/** An object with at least these fields, as an implementation of an interface is. */
export const having =
	(fields: Record<string, Rule>): Rule =>
	(value, name) =>
		record(value, name) ??
		Object.entries(fields)
			.map(([key, rule]) => rule((value as never)[key], name ? `${name}.${key}` : key))
			.find(Boolean);

/** An object with these fields and no others, so that a misspelled one is noticed. */
export const exactly =
	(fields: Record<string, Rule>): Rule =>
	(value, name) => {
		const stray = isRecord(value) && Object.keys(value).find((key) => !Object.hasOwn(fields, key));
		if (!stray) return having(fields)(value, name);
		const known = Object.keys(fields);
		const hint = didYouMean(stray, known) || ` There are: ${known.join(', ')}.`;
		return `there is no option ${name ? `${name}.${stray}` : stray}.${hint}`;
	};
