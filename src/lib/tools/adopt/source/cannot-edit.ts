/** Why a file is left to a person. The message reads on from "because". */
export class CannotEdit extends Error {}
