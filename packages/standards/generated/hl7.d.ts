// hl7.js, beside this file, is made by ../generate/hl7.js during the build.

/** Lines of JSON that versions and messages share, deflated and in Base64. Each is named by the byte at which it starts. */
export const pieces: string;

/** The bytes of all pieces. */
export const size: number;

/** For each version, oldest first, the pieces that list its segments and its data types. */
export const versions: Readonly<Record<string, { segments: number; types: number }>>;

/** A JSON object that has for each message its title, and then its piece in each version. */
export const messages: string;
