import { writeDraft } from './draft.js';

const preset = (language: string, message: string, source = '', values = {}): string =>
	writeDraft({ language, message, source, values: new Map(Object.entries(values)) });

/** Queries to start from. Each is a sample in one language, whatever the site's is. */
export const presets = {
	plurals: preset(
		'pl',
		'{n, plural,\n  one {# plik}\n  few {# pliki}\n  many {# plików}\n  other {# pliku}\n}'
	),
	offset: preset(
		'en',
		'{guests, plural, offset:1\n  =0 {Nobody is coming.}\n  =1 {{host} is coming.}\n  one {{host} and one guest are coming.}\n  other {{host} and # guests are coming.}\n}'
	),
	ordinal: preset(
		'en',
		'{gender, select, female {She} male {He} other {They}} came {place, selectordinal,\n  one {#st}\n  two {#nd}\n  few {#rd}\n  other {#th}\n}.',
		'',
		{ place: '22' }
	),
	formats: preset(
		'de',
		'{total, number, ::currency/EUR} am {day, date, full} um {day, time, short}',
		'',
		{ total: '1234.5' }
	),
	tags: preset('en', 'Hello <b>{name}</b>, read the <link>terms <i>first</i></link>.'),
	syntax: preset('en', 'You have {n, plurel, one {# file} other {# files}}.'),
	translation: preset(
		'fr',
		"{n, plural, one {# hôtel} other {# hôtels}} près d'{city}",
		'{n, plural, one {# hotel} other {# hotels}} near {city}',
		{ city: 'Avignon' }
	)
};
