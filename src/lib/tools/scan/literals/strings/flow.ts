import type { CallExpression } from 'acorn';
import type { AST } from 'svelte/compiler';
import type { Node } from '../../syntax/node.js';
import type { Source, Syntax } from '../source.js';
import type { TextNames } from '../text-names.js';
import type { Path } from './path.js';

/** All that becomes of one string. */
export interface Flow {
	/** The markup prints it, or gives it to an attribute that is read by people. */
	isShown?: boolean;
	/** It goes to a prop or an action that shows text, going by the name alone. */
	seemsShown?: boolean;
	/** It goes to a function that reports to people, going by the name alone. */
	seemsSaid?: boolean;
	/** A function such as `alert` shows it at once. */
	isSaid?: boolean;
	/** Code depends on its spelling: it is compared, looked up, cut, edited or used as a value. */
	isCompared?: boolean;
	isHtml?: boolean;
	/** It is a key or a branch of a message already. */
	isOurs?: boolean;
	/** It goes to code that cannot be seen. */
	isPassed?: boolean;
	/** So does an object that holds it, under a name that does not say that it is text. */
	isPassedAsData?: boolean;
	/** So does an object that holds it as a `label` or the like. */
	isPassedAsText?: boolean;
	/** It is computed or copied while a script first runs, and kept. */
	isFrozen?: boolean;
	/** A function that is given an object with it reads it out of that object, or copies that. */
	isTakenOut?: boolean;
	/** An object that holds it is stored or compared, so that object must stay the same one. */
	isKept?: boolean;
	/** So must the list that it is an item of. */
	isListKept?: boolean;
	/** The property that holds it is assigned. */
	isWritten?: boolean;
	/** It passes through a variable. */
	isIndirect?: boolean;
	/** A legacy component imports it and shows it. */
	isShownInLegacy?: boolean;
	/** The each blocks that it is the key of. */
	keyed: AST.EachBlock[];
	/** Those of other files, each with its file. */
	keyedElsewhere: Map<AST.EachBlock, Source>;
	/** The props that a component calls with it, which its user has written. */
	callbacks: { prop: string; index: number; path: Path }[];
	/** Where it lies in a function that it was given to: in the result, or in what that throws. */
	returned: Path[];
	/** The files that it passes through, its own first. */
	sources: Set<Source>;
}

/** What a step along a string's way can ask for. */
export interface Tracker {
	readonly source: Source;
	readonly names: TextNames;
	readonly flow: Flow;
	/** Whether the text came in as a prop, so that the component's user is known. */
	readonly hasUser: boolean;
	/** The value of `node` holds the text at `path`. */
	reach(node: Syntax, path: Path): void;
	/** A value that holds the text at `path` is given to a variable, a pattern or a property. */
	assign(target: Node | undefined, path: Path): void;
	/** The value is stored, compared or changed: the code depends on its identity or its spelling. */
	keep(path: Path): void;
	/** The value goes out of sight. */
	lose(path: Path): void;
	/** Follows an export, by its name and the path in its value, into the files that import it. */
	leave(exports: Path): void;
	/** Follows the props into a component. False if its code cannot be seen. */
	enter(component: AST.ElementLike, props: Path): boolean;
	/** Follows an argument into a function of another module. False if its code cannot be seen. */
	call(call: CallExpression, index: number, path: Path): boolean;
}
