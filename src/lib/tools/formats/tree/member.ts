import { FileError } from '../../catalog/file-error.js';

/** A value of a JSON or YAML file with its name and its place, so that it can be edited in place. */
export interface Member {
	/** Its name in a map, or its index in a list. */
	name: string;
	/** `foreign` is a value that is no message. It is left as it stands. */
	kind: 'text' | 'null' | 'map' | 'list' | 'foreign';
	/** The message; for a foreign value, what to report, if anything. */
	text: string;
	members: Member[];
	line: number;
	/** Where its name starts, or its value if it has no name. */
	start: number;
	nameEnd: number;
	valueStart: number;
	end: number;
}

/** A value that is yet to be written. `Member` stands for one that moves as it is. */
export interface Content {
	value: string | null | Draft[] | Member;
	list?: boolean;
}

/** A member that is yet to be written. */
export interface Draft extends Content {
	name: string;
	/** The member whose comments it takes over. */
	from?: Member;
}

/** What to do to a tree. Each syntax turns it into changes to the text. */
export class TreeEdit {
	readonly values = new Map<Member, Content>();
	readonly names = new Map<Member, string>();
	readonly removed = new Set<Member>();
	/** New members for the end of a container. */
	readonly appended = new Map<Member, Draft[]>();
	/** New members to follow a member of a map, or to stand in its place if it is removed. */
	readonly following = new Map<Member, Draft[]>();

	/** The members whose comments go with them to another place. */
	moved(): Set<Member> {
		const moved = new Set<Member>();
		const collect = ({ from, value }: Draft): void => {
			if (from) moved.add(from);
			if (Array.isArray(value)) value.forEach(collect);
		};
		for (const drafts of this.appended.values()) drafts.forEach(collect);
		return moved;
	}
}

export const isContainer = ({ kind }: Member): boolean => kind === 'map' || kind === 'list';

/** Of two members with one name, the later counts, as for `JSON.parse`. */
export const memberOf = (map: Member | undefined, name: string): Member | undefined =>
	map?.members.findLast((member) => member.name === name);

export const MAX_DEPTH = 50;

export function checkDepth(depth: number, line: number): void {
	if (depth <= MAX_DEPTH) return;
	throw new FileError('limit', `Keys nest deeper than ${MAX_DEPTH}. Flatten them.`, { line });
}
