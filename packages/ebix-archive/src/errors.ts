import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  EBIX_DAMAGED: ['usage', 'An archive is no zip file, is damaged, or does not agree with its index.'],
  EBIX_FOREIGN: ['usage', "An archive has no Transloom index. iWay's own archives cannot be read."],
  EBIX_NEWER_VERSION: ['usage', 'An archive was written by a newer release.'],
  EBIX_BAD_NAME: ['usage', "An entry's name or a file's path is not allowed, or stands twice."],
  EBIX_TOO_LARGE: ['usage', 'An archive is past the limit on its unpacked size or its number of files.'],
  EBIX_NOT_FOUND: ['usage', 'An archive does not exist, or lacks the entry or the kind of file that was asked for.'],
  EBIX_CANNOT_EXTRACT: ['usage', 'Extracting would replace a file, or write through a link.'],
  EBIX_BUSY: ['system', 'Another process is updating the archive.'],
});
