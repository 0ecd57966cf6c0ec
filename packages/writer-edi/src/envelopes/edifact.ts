import { INTERCHANGE } from '@transloom/syntax-edi';
import type { DocumentWriter } from '../document-writer.js';
import { Draft } from '../draft.js';
import { type Partners, versionParts } from './partners.js';

const DIRECTORY = /^([DS])[:. ]?(\d\d[A-C])[:. ]?(?:UN[:. ]?)?(\w*)$/;

/** The `D01B` of `D:01B:UN:EAN010`, if the version is one of EDIFACT. */
export const directoryOf = (version: string): string | undefined =>
  DIRECTORY.exec(version.toUpperCase())?.slice(1, 3).join('');

/** Puts EDIFACT messages into a UNB, or completes the one that comes. */
export class EdifactEnvelopes implements DocumentWriter {
  /** The version, the release and the association's code. */
  private readonly directory: string[];
  private readonly syntax: string[];
  private isOpen = false;
  /** Whether the open UNB was made here. Messages that were read from different ones may well share a number. */
  private isMade = false;

  constructor(
    private readonly partners: Partners,
    private readonly next: DocumentWriter,
  ) {
    this.directory = versionParts(partners.version ?? 'D96A', DIRECTORY, 'D96A or D:01B:UN:EAN010');
    this.syntax = partners.syntax ? versionParts(partners.syntax, /^([A-Z]{4}):([1-4])$/, 'UNOW:4', 'syntax') : [];
  }

  add(draft: Draft): void {
    const { tag } = draft;
    if (tag === 'UNB' || !this.isOpen) this.isMade = tag !== 'UNB';
    if (tag === 'UNB') this.completeUnb(draft);
    else if (!this.isOpen) this.next.add(this.completeUnb(new Draft('UNB', draft)));
    if (tag === 'UNH') this.completeUnh(draft);
    else if (tag === 'UNT' && this.isMade) draft.setEach({ 1: '', 2: '' });
    this.isOpen = tag !== 'UNZ';
    this.next.add(draft);
  }

  close(level: number): void {
    this.next.close(level);
    if (level === INTERCHANGE) this.isOpen = false;
  }

  private completeUnb(unb: Draft): Draft {
    const { sender, senderQualifier, senderApplication, receiver, receiverQualifier, receiverApplication } =
      this.partners;
    const { date, time } = this.partners.stamp();
    unb.setParts(1, this.syntax);
    unb.fillParts(1, ['UNOC', '3']);
    unb.setParts(2, [sender, senderQualifier, senderApplication]);
    unb.setParts(3, [receiver, receiverQualifier, receiverApplication]);
    unb.fillParts(4, [unb.value(1, 2) < '4' ? date.slice(2) : date, time.slice(0, 4)]);
    const flag = (value: boolean | undefined): string | undefined => (value === undefined ? value : value ? '1' : '');
    unb.setEach({ 9: flag(this.partners.requestAcknowledgement), 11: flag(this.partners.test) });
    return unb;
  }

  private completeUnh(unh: Draft): void {
    if (this.isMade) unh.set(1, '');
    const [version, release, association] = unh.value(2) === 'CONTRL' ? ['D', '3'] : this.directory;
    const isUsual = ['', release].includes(unh.value(2, 3));
    unh.fillParts(2, isUsual ? [undefined, version, release, 'UN', association] : [undefined, 'D', undefined, 'UN']);
  }
}
