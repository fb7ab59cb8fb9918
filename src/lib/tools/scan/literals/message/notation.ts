/** Abbreviations of computing that could pass for a word in capitals, as `SAVE` and `FAQ` are. */
const KNOWN = new Set(
	`AES API ARP ASCII ASN BIOS CIDR CLI CNAME CORS CPU CRUD DKIM DMARC DNSSEC DSA ECDSA GIF GPU GUID
	IANA ICANN ICMP IDN IEEE IMAP IP ISO JPEG JSON LDAP MTU RDAP RSA SHA SOA UDP UEFI URI URL USB UTC
	UTF UUID VLAN WHOIS YAML`.split(/\s+/)
);

/** These are `Ko` and `Mo` in French. */
const UNIT = /^[KMGTP]i?B$/;

const SHAPES = [
	// With no vowel, as in `HTTP`
	/^[B-DF-HJ-NP-TV-XZ]{2,}$/,
	// With a digit, as in `IPv4`, `UInt32` and `eth0`
	/^[A-Z]{2}[A-Za-z]*\d|^[a-z]+\d+$/,
	// With capitals inside, as in `MySQL` and `PPPoE`
	/[a-z][A-Z]{2}|^[A-Z]{2,}[a-z][A-Z]/,
	// A brand or a name from code, like `GitHub` and `UserMenu`, and unlike the German `AutorInnen`
	/^([A-Z][a-z]+){2,}(?<!Innen)$/
];

function isTerm(part: string): boolean {
	// The `s` of `URLs`, the `d` of `DHCPd` and the `v` of `IPv`
	const stem = part.replace(/(?<=[A-Z]{2})[a-z]$/, '');
	return KNOWN.has(stem) || (!UNIT.test(stem) && SHAPES.some((shape) => shape.test(stem)));
}

/** Whether a word is all terms that no language translates, as `TCP/UDP` and `EUI-64` are. */
export function isNotation(word: string): boolean {
	const parts = word.replace(/(?<=[A-Z]{2})-(?=\d)/g, '').match(/\p{L}[\p{L}\p{M}\d]+/gu);
	return parts !== null && parts.every(isTerm);
}
