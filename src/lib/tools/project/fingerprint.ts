/**
 * A digest that tells whether a text has changed: two 32-bit FNV-style lanes, of which 40 bits are
 * kept. State files and exported files store it, so it is fixed. It is not from `node:crypto`
 * because a check takes one of every message, and a call there costs ten times as much.
 */
export function digestOf(text: string): number {
	let low = 0x811c9dc5;
	let high = text.length;
	for (let index = 0; index < text.length; index++) {
		const unit = text.charCodeAt(index);
		low = Math.imul(low ^ unit, 0x01000193);
		high = Math.imul(high ^ unit, 0x5bd1e995);
		high ^= high >>> 15;
	}
	return (high & 0xff) * 2 ** 32 + (low >>> 0);
}

/** The digest as eight letters and digits. */
export const fingerprint = (text: string): string => digestOf(text).toString(36).padStart(8, '0');
