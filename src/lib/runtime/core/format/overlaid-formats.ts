import { isIcuFormatName, namedFormats, type Formats } from './named-formats.js';

/**
 * The formats as a message of svelte-i18n sees them. It lays a format over the ICU format of the
 * same name instead of replacing it, and apps rely on that: `currency: { currency: 'EUR' }`.
 */
export function overlaidFormats(formats: Formats = {}): Formats {
	const overlay = (kind: 'number' | 'date' | 'time'): Record<string, object> =>
		Object.fromEntries(
			Object.entries(formats[kind] ?? {}).map(([name, own]) => {
				// Intl refuses a style beside single parts.
				const isWhole = !isIcuFormatName(name) || 'dateStyle' in own || 'timeStyle' in own;
				return [name, isWhole ? own : { ...namedFormats[kind]![name], ...own }];
			})
		);
	return { number: overlay('number'), date: overlay('date'), time: overlay('time') };
}
