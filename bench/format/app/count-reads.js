// Counts the messages that making an instance and choosing a locale read or list.
import { makeI18n } from 'runeglot';
import de from './locales/de.json';
import en from './locales/en.json';

let reads = 0;
const watch = (tree) =>
	new Proxy(tree, {
		get(target, key) {
			const value = target[key];
			if (typeof value === 'string') reads++;
			return typeof value === 'object' ? watch(value) : value;
		},
		ownKeys(target) {
			reads += Object.keys(target).length;
			return Reflect.ownKeys(target);
		}
	});

const i18n = makeI18n({ en: watch(en), de: watch(de) }, 'en');
await i18n.setLocale('de');
await i18n.ready;
const atCreation = reads;

const [[section, messages]] = Object.entries(de);
i18n.t(`${section}.${Object.keys(messages)[0]}`);
if (reads === atCreation) throw new Error('The count missed the reading of a message.');

globalThis.bench = { reads: atCreation };
