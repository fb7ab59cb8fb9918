import { quoted } from '../../source/style.js';
import type { Definition } from './instance-module.js';

const PARAMETER = '@param {string | null | undefined} wanted';

/** What an app's own way of choosing a language calls, where it called `locale.set` and `init`. */
export const choosingDefinitions = (fallback: string): Record<string, Definition> => ({
	chooseLocale: {
		imports: [
			['matchLocale', 'runeglot/core'],
			['untrack', 'svelte']
		],
		jsDoc: PARAMETER,
		code: `/** Switches to the closest locale that the app has, or else to the fallback. */
export async function chooseLocale(wanted«: string | null | undefined»)«: Promise<void>» {
	// An effect that calls this must not run again when messages arrive.
	const offered = untrack(() => locale.list);
	if (wanted) await i18n.setLocale(matchLocale(wanted, offered) ?? ${quoted(fallback)});
}`
	},
	lastStart: { code: "let lastStart = '';" },
	startIn: {
		needs: ['chooseLocale', 'lastStart'],
		jsDoc: PARAMETER,
		code: `/** For code that starts a page. A switch runs every load again, and that must not undo it. */
export async function startIn(wanted«: string | null | undefined»)«: Promise<void>» {
	if (!wanted || (wanted === lastStart && !import.meta.env.SSR)) return;
	lastStart = wanted;
	await chooseLocale(wanted);
}`
	}
});
