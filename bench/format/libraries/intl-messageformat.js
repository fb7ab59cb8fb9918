import { IntlMessageFormat } from 'intl-messageformat';
import de from './locales/de.json';

// It has no catalogs or caches of its own: these are the ones that its documentation advises.
function shared(Class) {
	const made = new Map();
	return (...args) => {
		const id = JSON.stringify(args);
		if (!made.has(id)) made.set(id, new Class(...args));
		return made.get(id);
	};
}

const formatters = {
	getNumberFormat: shared(Intl.NumberFormat),
	getDateTimeFormat: shared(Intl.DateTimeFormat),
	getPluralRules: shared(Intl.PluralRules)
};
const messages = new Map();

export function t(key, values) {
	let message = messages.get(key);
	if (!message) {
		message = new IntlMessageFormat(de[key], 'de', undefined, { formatters });
		messages.set(key, message);
	}
	return message.format(values);
}
