const CAPACITY = 1000;

/** Remembers a function's results. A full cache starts again, so no input can grow it further. */
/* @__NO_SIDE_EFFECTS__ */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
	const cache = new Map<Key, Value>();
	return (key) => {
		const known = cache.get(key);
		if (known !== undefined) return known;

		const value = compute(key);
		if (cache.size >= CAPACITY) cache.clear();
		cache.set(key, value);
		return value;
	};
}
