/** The config's additions to what counts as text. */
export interface LiteralOptions {
	/** Props, attributes and `use:` actions that hold text for people, besides the usual ones. */
	attributes?: string[];
	/** Functions that show their arguments to people, besides `alert`, `confirm` and `prompt`. */
	functions?: string[];
	/** Props, attributes and `use:` actions that never hold such text. */
	ignore?: string[];
}

const ATTRIBUTE =
	/^(title|alt|placeholder|label|abbr|aria-(label|description|placeholder|roledescription|valuetext|braillelabel)|data-(tip|tooltip|label|placeholder))$/i;

/** The last word of a name that holds text, as in `submitLabel` and `help-text`. */
const LAST_WORD =
	/^(label|title|subtitle|heading|subheading|headline|caption|description|desc|summary|placeholder|alt|tooltip|tip|hint|help|message|text|legend|question|answer|explanation|note)s?$/;

const ACTION = /tooltip|tippy|^(tip|hint|title)$/i;
const FUNCTION =
	/^((window|globalThis)\.)?(alert|confirm|prompt)$|^toast(\.\w+)?$|\.setCustomValidity$/;

/** Whether a property or a prop of this name usually holds text for people. */
export const isTextName = (name: string): boolean =>
	LAST_WORD.test(
		name
			.split(/[-_]|(?<=[a-z])(?=[A-Z])/)
			.at(-1)!
			.toLowerCase()
	);

/** Tells the names that hold or show text, by the usual ones and those of the config. */
export class TextNames {
	readonly #options: LiteralOptions;

	constructor(options: LiteralOptions) {
		this.#options = options;
	}

	/** What the config says of an attribute, a prop or a `use:name`, if anything. */
	configured(name: string): boolean | undefined {
		if (this.#options.ignore?.includes(name)) return false;
		return this.#options.attributes?.includes(name) || undefined;
	}

	isAttribute(name: string): boolean {
		return this.configured(name) ?? ATTRIBUTE.test(name);
	}

	isProp(name: string): boolean {
		return this.configured(name) ?? (ATTRIBUTE.test(name) || isTextName(name));
	}

	isAction(name: string): boolean {
		return this.configured(`use:${name}`) ?? ACTION.test(name);
	}

	/** @param callee As it is written, such as `toast.error`. */
	isFunction(callee: string): boolean {
		return FUNCTION.test(callee) || Boolean(this.#options.functions?.includes(callee));
	}
}
