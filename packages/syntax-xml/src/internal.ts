// For Transloom's other packages. Any release may change it.
export { parseSmallXml, type Place, type VerbatimNode, type XmlNode } from './small-file.js';
