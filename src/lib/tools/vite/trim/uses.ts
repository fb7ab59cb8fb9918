/** What an app does with the package, by paths such as `compiled.makeI18n.result.t.rich`. */
export class Uses {
	/** Each path, with the first module that uses it. */
	readonly #used = new Map<string, string>();
	readonly #released = new Map<string, string>();

	/** Notes a call of a path, or an option by that name. What lies under it is not reached by that. */
	use(path: string, module: string): void {
		if (!this.#used.has(path)) this.#used.set(path, module);
	}

	/** Notes that a value goes where it cannot be followed, so that all under it may be used. */
	release(path: string, module: string): void {
		if (!this.#released.has(path)) this.#released.set(path, module);
	}

	/** A module that may use one of these paths, or anything under it. */
	userOf(...paths: string[]): string | undefined {
		const isWithin = (inner: string, outer: string): boolean => `${inner}.`.startsWith(`${outer}.`);
		for (const [used, module] of [...this.#used, ...this.#released]) {
			if (paths.some((path) => isWithin(used, path))) return module;
		}
		for (const [released, module] of this.#released) {
			if (paths.some((path) => isWithin(path, released))) return module;
		}
	}
}
