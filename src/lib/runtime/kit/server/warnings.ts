import { hasStartScript } from './document.js';

const warned = new Set<string>();

export function warnOnce(message: string, key = message): void {
	if (warned.has(key)) return;
	warned.add(key);
	console.warn(`[runeglot] ${message}`);
}

export function warnOfDeadPicker(html: string, route: string | null): void {
	if (!html.includes(' data-locale-select') || hasStartScript(html)) return;
	warnOnce(
		`<LocaleSelect> does nothing on ${route ?? 'the error page'}, which has csr = false. Use <LocaleLinks {routing} /> from runeglot/kit, which needs no JavaScript.`,
		'LocaleSelect'
	);
}
