// For Transloom's other packages. Any release may change it.
export type { FieldDetails } from './details/details.js';
export { detailsOfTag, readDetails } from './details/index.js';
export { detailedFormatOf } from './formats.js';
export { FIELDS_THAT_SHOW_THE_TYPE, LayoutChooser, variantOf } from './layout-chooser.js';
export { isNarrative, isServiceHeader, startsStatement } from './lines.js';
export { BalanceValidator } from './validation/balance-validator.js';
export { LayoutWalker } from './validation/layout-walker.js';
export type { MessageValidator } from './validation/validator.js';
export { errors } from './errors.js';
export { BlockScanner } from './scan/block-scanner.js';
export type { Field, MessageHandler, Place, TextNode } from './scan/handler.js';
export { LineSplitter } from './scan/line-splitter.js';
export { MessageFinder } from './scan/message-finder.js';
export { splitSubBlocks } from './scan/sub-blocks.js';
export { Warnings } from './scan/warnings.js';
