/** The name of a node. SAP's XML spells the slashes of a namespace as `_-`. */
export function nodeNameOf(sapName: string): string {
  return sapName.replaceAll('/', '_-');
}

/** The name in a flat file or a definition, for the name of a node. */
export function sapNameOf(nodeName: string): string {
  return nodeName.replaceAll('_-', '/');
}

/** Whether a text can be the name of a segment, and not that of a control or status record. */
export function isSegmentName(text: string): boolean {
  return /^(?!EDI_D[CS])[A-Za-z/][\w/]*$/.test(text);
}

/** The type that a segment's name in a flat file stands for: `E2EDK01005` is `E1EDK01`. */
export function typeOfSegmentName(name: string): string {
  return name.replace(/(?<=...)\d{3}$/, '').replace(/^((?:\/\w+\/)?[EZ])2/, (_, start: string) => `${start}1`);
}
