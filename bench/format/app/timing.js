import { restart } from './values.js';

let checksum = 0;
let printed;

/** Reading a character makes the engine finish joining the string, as showing it would. */
export function take(text) {
	checksum ^= text.charCodeAt(0);
	printed?.push(text);
}

export function expose(started, scenarios) {
	const startUp = performance.now() - started;
	const time = (name, passes) => {
		const { functions } = scenarios[name];
		const start = performance.now();
		for (let pass = 0; pass < passes; pass++) for (const run of functions) run();
		return performance.now() - start;
	};

	globalThis.bench = {
		scenarios: Object.keys(scenarios),
		checksum: () => checksum,

		/** Milliseconds to start, and then to format each message once. */
		cold: (name) => [startUp, time(name, 1)],

		print(name) {
			restart();
			printed = [];
			time(name, 20);
			const lines = printed;
			printed = undefined;
			return lines;
		},

		run: time
	};
}
