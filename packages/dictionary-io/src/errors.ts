import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  DICTIONARY_NOT_FOUND: ['usage', 'A dictionary, or a file that it needs, does not exist or cannot be read.'],
  DICTIONARY_OUTSIDE: ['usage', 'A dictionary names a file outside the folders that are allowed, or a URL.'],
  DICTIONARY_UNKNOWN_KIND: ['usage', 'A file is none of the kinds that can be loaded as a dictionary.'],
  DICTIONARY_BAD_FILE: ['usage', 'A dictionary file is malformed, or holds something that its form does not allow.'],
  DICTIONARY_PROBLEMS: ['usage', 'A dictionary has several mistakes, which the error lists.'],
  DICTIONARY_NEWER_VERSION: ['usage', 'A dictionary file was written by a newer release.'],
  DICTIONARY_NOT_SAVABLE: ['usage', 'A dictionary holds something that its file form cannot carry.'],
  DICTIONARY_PEER_MISSING: ['usage', 'HL7 definitions need the optional package hl7-dictionary.'],
  DICTIONARY_NO_SAMPLE: ['data', 'The samples hold nothing that a dictionary can be inferred from.'],
  DICTIONARY_IMPORT_PARTIAL: ['usage', 'Warning: an import left something out, or had to guess it.'],
});
