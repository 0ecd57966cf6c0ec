import { quote } from '@transloom/stream-core';
import { GROUP, INTERCHANGE } from '@transloom/syntax-edi';
import type { DocumentWriter } from '../document-writer.js';
import { Draft } from '../draft.js';
import { errors } from '../errors.js';
import { functionalGroupOf } from './functional-groups.js';
import { type Partners, versionParts } from './partners.js';

/** A release, and the guide after it. */
const VERSION = /^(?:00)?([1-9]\d{3})([A-Z].*)?$/;
const FIRST_WITH_CENTURY = '003072';
const FIRST_WITH_GUIDE_IN_ST = '005010';

/** Puts X12 transactions into an ISA and a GS, or completes those that come. */
export class X12Envelopes implements DocumentWriter {
  private readonly version: string | undefined;
  /** Headers wait for the first ST, which tells their version and their functional group. */
  private isa: Draft | undefined;
  private gs: Draft | undefined;
  /** Whether an interchange is open, and the release that it was made for, if it was made here. */
  private interchange: { madeFor?: string } | undefined;
  private group: { madeFor?: string } | undefined;

  constructor(
    private readonly partners: Partners,
    private readonly next: DocumentWriter,
  ) {
    this.version = partners.version && `00${versionParts(partners.version, VERSION, '004010').join('')}`;
  }

  add(draft: Draft): void {
    const { tag } = draft;
    if (tag === 'ISA' || tag === 'GS') {
      this.close(tag === 'ISA' ? INTERCHANGE : GROUP);
      this[tag === 'ISA' ? 'isa' : 'gs'] = draft;
      return;
    }
    if (tag === 'ST') this.enclose(draft);
    else if (tag === 'SE' && this.group?.madeFor !== undefined) draft.setEach({ 1: '', 2: '' });
    else if (tag === 'TA1' && !this.interchange) this.isa ??= new Draft('ISA', draft);
    this.sendWaiting();
    this.next.add(draft);
    if (tag === 'GE' || tag === 'IEA') this.group = undefined;
    if (tag === 'IEA') this.interchange = undefined;
  }

  close(level: number): void {
    if (level > INTERCHANGE && !this.gs && !this.group) return;
    this.sendWaiting();
    this.next.close(level);
    if (level <= GROUP) this.group = undefined;
    if (level === INTERCHANGE) this.interchange = undefined;
  }

  private enclose(st: Draft): void {
    const version = this.versionOf(st);
    const release = version.slice(0, 5);
    if (!this.isa && (!this.interchange || (this.interchange.madeFor ?? release) !== release)) {
      this.next.close(INTERCHANGE);
      this.group = undefined;
      this.sendIsa(new Draft('ISA', st), version);
      this.interchange = { madeFor: release };
    }
    if (this.isa) this.sendIsa(this.isa, version);
    const type = st.value(1);
    const kind = `${functionalGroupOf(type) ?? type} ${version}`;
    if (this.gs) this.sendGs(this.gs, st, version);
    else if (!this.group || (this.group.madeFor ?? kind) !== kind) {
      this.sendGs(new Draft('GS', st), st, version);
      this.group = { madeFor: kind };
    }
    if (this.group?.madeFor === undefined) return;
    // Messages that were read from different groups may well share a number.
    st.set(2, '');
    // The health care guides ask for their name in ST03 too.
    if (version >= FIRST_WITH_GUIDE_IN_ST && /^\d{6}X\d{3}/.test(version) && type !== '835') st.fill(3, version);
  }

  private versionOf(st: Draft): string {
    const named = [this.gs?.value(8), st.value(3), st.version].find((each) => /^\d{6}/.test(each ?? ''));
    if (named !== undefined) return named;
    const control = this.isa?.value(12) ?? '';
    // Only a 999 of 5010 or later exists.
    const usual = st.value(1) === '999' ? '005010X231A1' : '004010';
    return this.version ?? (/^\d{5}$/.test(control) ? `${control}0` : usual);
  }

  private sendWaiting(): void {
    if (!this.isa && !this.gs) return;
    const st = new Draft('ST', {});
    const version = this.versionOf(st);
    if (this.isa) this.sendIsa(this.isa, version);
    if (this.gs) this.sendGs(this.gs, st, version);
  }

  private sendIsa(isa: Draft, version: string): void {
    const { sender, senderQualifier, receiver, receiverQualifier, test, requestAcknowledgement } = this.partners;
    const { date, time } = this.partners.stamp();
    const flag = (value: boolean | undefined, yes: string, no: string): string | undefined =>
      value === undefined ? undefined : value ? yes : no;
    isa.setEach({ 5: senderQualifier, 6: sender, 7: receiverQualifier, 8: receiver });
    isa.setEach({ 14: flag(requestAcknowledgement, '1', '0'), 15: flag(test, 'T', 'P') });
    isa.fillEach({ 5: 'ZZ', 7: 'ZZ', 9: date.slice(2), 10: time.slice(0, 4), 12: version.slice(0, 5), 15: 'P' });
    this.isa = undefined;
    this.interchange = {};
    this.next.add(isa);
  }

  private sendGs(gs: Draft, st: Draft, version: string): void {
    const { sender, senderApplication, receiver, receiverApplication } = this.partners;
    const { date, time } = this.partners.stamp();
    const type = st.value(1);
    const code = functionalGroupOf(type);
    if (code === undefined && gs.value(1) === '') {
      const reason = `The functional group of the transaction set ${quote(type)} is not known. Give a GS with its GS01.`;
      throw errors.error('EDI_UNKNOWN_GROUP', reason, st.locate(1));
    }
    gs.setEach({ 2: senderApplication ?? sender, 3: receiverApplication ?? receiver });
    const day = version < FIRST_WITH_CENTURY ? date.slice(2) : date;
    gs.fillEach({ 1: code, 4: day, 5: time.slice(0, 4), 7: 'X', 8: version });
    this.gs = undefined;
    this.group = {};
    this.next.add(gs);
  }
}
