/** The characters that stand for the digits 0 to 9 with a sign punched over them. */
export const OVERPUNCH = { positive: '{ABCDEFGHI', negative: '}JKLMNOPQR' } as const;

/** The half bytes that hold the sign of a packed or EBCDIC zoned number. */
export const SIGN_NIBBLE = { positive: 0xc, negative: 0xd, unsigned: 0xf } as const;
