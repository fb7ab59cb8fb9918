import { I18nError } from '../errors/i18n-error.js';

/** A message that is not translated yet, for `t`, `t.rich` or `<T>`. It is plain data. */
export interface Descriptor {
	id: string;
	values?: Record<string, unknown>;
	/** The message to use if no catalog has the id. */
	default?: unknown;
}

/** Stands for all that the Vite plugin replaces. Reaching it means that the plugin did not run. */
export const needsPlugin = (): never => {
	throw new I18nError('needs-plugin');
};

export type Template<Result> = (text: TemplateStringsArray, ...values: unknown[]) => Result;

type Branch = string | Descriptor;

type PluralForms = { [Form in Intl.LDMLPluralRule | number | `=${number}`]?: Branch } & {
	other: Branch;
	/** Subtracted from the count before a form is chosen and `#` is written. */
	offset?: number;
};

/** Marks text outside a render, to be translated later: msg`Sign in`. */
export const msg: Template<Descriptor> & {
	/** Tells apart two messages with the same text. */
	context(context: string): Template<Descriptor>;
} = /* @__PURE__ */ Object.assign(() => needsPlugin(), { context: needsPlugin });

/** Chooses a form by a count, which `#` stands for: `plural(n, { one: '# day', other: '# days' })`. */
export const plural: (count: number | bigint, forms: PluralForms) => Descriptor = needsPlugin;

/** Chooses a form by a rank: `ordinal(n, { one: '#st', two: '#nd', few: '#rd', other: '#th' })`. */
export const ordinal: (rank: number | bigint, forms: PluralForms) => Descriptor = needsPlugin;

/** Chooses a text by a value: `select(gender, { female: 'her', other: 'their' })`. */
export const select: (
	value: string | number | boolean | null | undefined,
	options: Record<string, Branch> & { other: Branch }
) => Descriptor = needsPlugin;
