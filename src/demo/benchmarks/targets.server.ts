import { t } from '../i18n.js';
import { COLUMNS } from './charts.server.js';
import { suites, type Suite } from './results.server.js';

export type Target = Suite['targets'][number] & {
	/** Set for a target that the catalogs do not know yet. It is shown all the same. */
	lang?: 'en';
};

/** How each target's name starts. The first that fits is taken. */
const NAMES = {
	bytes: 'Large app: added bytes against the lighter of Paraglide and svelte-i18n',
	inPlace: 'Large app: added bytes against the lightest peer that switches in place',
	largeApp: 'Large app: added bytes',
	smallApp: "Small app: added bytes against Paraglide's",
	viteApp: 'Plain Vite app: library bytes',
	locales: 'Growth from 3 to 100 locales',
	messages: 'Growth from 3,000 to 30,000 messages',
	build: "Build time against Paraglide's",
	mix: 'Mix: speed against svelte-i18n',
	plurals: 'Plurals under 1,000: speed against the fastest peer',
	newNumbers: 'Plurals of new numbers: speed against the fastest peer',
	cold: 'Cold: speed against svelte-i18n',
	reads: 'Messages read to create an instance',
	inline: 'Mix: time of text in the code against a keyed call',
	properties: 'Mix: time of m.key() against a keyed call',
	dropIn: 'Mix: speed of the drop-in against svelte-i18n',
	firstSwitch: 'First switch: speed against svelte-i18n',
	laterSwitch: 'Later switches: speed against svelte-i18n',
	server: 'runeglot: requests a second against text written in',
	serverPlugin: 'runeglot with the Vite plugin: requests a second against text written in',
	serverPeer: 'runeglot: requests a second against the fastest peer',
	serverPluginPeer: 'runeglot with the Vite plugin: requests a second against the fastest peer',
	types: 'Time with typed keys against untyped, 60 locales',
	check: 'check against reading and parsing',
	checkApp: 'check with code and state',
	checkGrowth: 'check with ten times the messages',
	checkMemory: 'peak memory of check',
	againTranslation: 'the same again, with a translation changed',
	againComponent: 'the same again, with a component changed',
	againSource: 'the same again, with a source text changed',
	extract: 'extract with ten times the messages',
	moveMemory: 'peak memory of move on XLIFF',
	extractMemory: 'peak memory of extract on XLIFF',
	translate: 'processor time of translate with ten times the messages',
	sentAgain: 'answered messages that are sent again',
	wrap: 'processor time of wrap with ten times the files',
	blankCheck: 'processor time of check, in the slowest format',
	blankSet: 'processor time of set, in the slowest format',
	editor: 'Scrolling, moving and typing in the editor',
	editorSave: 'A save in the editor'
};

function translate(name: string): Pick<Target, 'name' | 'lang'> {
	const [, member, entry] = /^(\w+) from (runeglot\S*)$/.exec(name) ?? [];
	if (member) return { name: t('bench.targets.size', { member, entry }) };
	const columns = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];
	const column = columns.find((id) => name === `${COLUMNS[id]}: speed against the fastest peer`);
	if (column) return { name: t('bench.targets.column', { column: t(`bench.columns.${column}`) }) };
	const ids = Object.keys(NAMES) as (keyof typeof NAMES)[];
	const id = ids.find((each) => name.startsWith(NAMES[each]));
	return id ? { name: t(`bench.targets.${id}`) } : { name, lang: 'en' };
}

/** Every target of every suite in the request's language, the missed ones first. */
export function targets(): Target[] {
	return Object.values(suites)
		.flatMap((suite) => suite!.targets)
		.map((target) => ({ ...target, ...translate(target.name) }))
		.sort((a, b) => +a.met - +b.met);
}
