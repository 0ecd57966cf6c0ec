export declare function init(a: string, b: object): Promise<void>;
