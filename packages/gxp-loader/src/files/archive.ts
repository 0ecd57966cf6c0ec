export declare function findInArchive(...a: unknown[]): never;
