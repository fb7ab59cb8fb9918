/** A generator of numbers in [0, 1) that always gives the same sequence for the same seed. */
export function createRandom(seed) {
	let state = 0x811c9dc5;
	for (const char of seed) state = Math.imul(state ^ char.charCodeAt(0), 0x01000193);
	// A Weyl sequence through MurmurHash3's finalizer, so that similar seeds share nothing.
	const next = () => {
		let bits = (state = (state + 0x9e3779b9) | 0);
		bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
		bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
		return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
	};
	const between = (low, high) => low + Math.floor(next() * (high - low + 1));
	return { next, between, pick: (items) => items[between(0, items.length - 1)] };
}
