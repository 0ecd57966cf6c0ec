import {
  type Location,
  locationOf,
  quote,
  type Structure,
  type TreeNode,
  type ValueType,
} from '@transloom/stream-core';
import { errors } from './errors.js';
import { HeldText } from './held-text.js';
import type { Style } from './style.js';

const FEW_MEMBERS = 24;

/** What a value stands under. The key shows only the name. */
export type Key = Pick<TreeNode, 'name' | 'namespace'>;

/** The values of one key. They are gathered, since a name may come back after others. */
export class Member extends HeldText {
  count = 0;
  keyWritten = false;
  /** The namespace of its first value. */
  namespace: string | undefined;

  constructor(
    readonly name: string,
    public isArray: boolean,
    /** It cannot repeat, so nothing need wait for it. */
    readonly isSingle: boolean,
  ) {
    super();
  }
}

/** An open node, which becomes an object, an array or a plain value. */
export class Container {
  readonly members: Member[] = [];
  text = '';
  /** The type that its text came with, while that is one run. */
  textType: ValueType | undefined;
  /** `array` writes the values of its only member without a key. */
  shape: 'object' | 'array' | undefined;
  /** Whether its opening bracket is written. */
  begun = false;
  /** The member of its parent that it is a value of, once that is settled. */
  slot: Member | undefined;
  /** Made once it has many members. */
  private byName: Map<string, Member> | undefined;
  /** The members before this one are written. */
  private head = 0;
  private latest: Member | undefined;

  constructor(
    readonly node: TreeNode,
    readonly structure: Structure | undefined,
    readonly place: Location,
    private readonly style: Style,
    /** The indentation of its brackets. */
    readonly level: number,
    /** How much the run had made when it opened. */
    readonly openedAt: number,
  ) {}

  /** The indentation of a value. */
  levelOf(isArray: boolean): number {
    return this.level + (isArray && this.shape !== 'array' ? 2 : 1);
  }

  /** Makes sure that there is an array of that name, even if it stays empty. */
  declareArray(name: string): void {
    if (!this.find(name) && (!this.begun || this.shape !== 'array')) this.add(name, true, false);
  }

  /** Returns the member to which the value's text is to be added. */
  startValue({ name, namespace }: Key, isArray: boolean, isSingle: boolean, place: Location): Member {
    let member = this.find(name);
    if (member ? member.keyWritten && !member.isArray : this.begun && this.shape === 'array') {
      const reason =
        `${quote(name)} is not expected here again or at all, and the start of ${quote(this.node.name)} is already ` +
        'written. Mend the input, or let its dictionary or template repeat this name.';
      throw errors.error('JSON_KEY_WRITTEN', reason, locationOf(place));
    }
    member ??= this.add(name, isArray, isSingle);
    if (member.count++ === 0) member.namespace = namespace;
    else {
      if (member.namespace !== namespace) this.style.onMerged(name, [member.namespace, namespace], place);
      if (this.latest && this.latest !== member) this.style.onRegrouped(name, this.latest.name, place);
      member.isArray = true;
      member.text += `,${this.style.newLine(this.levelOf(true))}`;
    }
    return (this.latest = member);
  }

  /**
   * Moves to `target` all that nothing later can change. `open` is the member whose latest value is still open.
   * Returns whether that value comes next.
   */
  writeSettled(target: HeldText, open: Member | undefined): boolean {
    for (let member = this.members[this.head]; member; member = this.members[++this.head]) {
      // It may yet turn into an array.
      if (!member.isArray && !member.isSingle) return false;
      if (member.count === 0) {
        if (this.head === this.members.length - 1) return false;
        this.writeMember(member, target);
        // The note of an empty array comes from JSON, where a key stands once.
        this.endMember(member, target);
        member.isArray = false;
        continue;
      }
      this.writeMember(member, target);
      if (member === open) return true;
      if (member.isArray) return false;
    }
    return false;
  }

  /** The member whose key is written, and whose text may therefore follow at once. */
  get flowing(): Member | undefined {
    const member = this.members[this.head];
    return member?.keyWritten && member === this.latest ? member : undefined;
  }

  /** Moves all that is not written yet to `target`. */
  writeRest(target: HeldText): void {
    for (let member = this.members[this.head]; member; member = this.members[++this.head]) {
      this.writeMember(member, target);
      this.endMember(member, target);
    }
    const lineBreak = this.style.newLine(this.level);
    if (this.shape === 'array') target.text += this.members[0]?.count ? `${lineBreak}]` : '[]';
    else target.text += this.begun ? `${lineBreak}}` : '{}';
  }

  private find(name: string): Member | undefined {
    if (this.byName) return this.byName.get(name);
    for (const member of this.members) if (member.name === name) return member;
    return undefined;
  }

  private add(name: string, isArray: boolean, isSingle: boolean): Member {
    const member = new Member(name, isArray, isSingle);
    if (this.members.push(member) > 1 && this.shape === 'array') this.shape = 'object';
    if (this.byName) this.byName.set(name, member);
    else if (this.members.length > FEW_MEMBERS) this.byName = new Map(this.members.map((each) => [each.name, each]));
    return member;
  }

  private writeMember(member: Member, target: HeldText): void {
    if (!member.keyWritten) {
      const { style } = this;
      member.keyWritten = true;
      if (this.shape !== 'array') target.text += style.lead(member.name, this.level + 1, !this.begun);
      if (member.isArray && member.count > 0) target.text += `[${style.newLine(this.levelOf(true))}`;
      this.begun = true;
    }
    target.take(member, this.style.store);
  }

  private endMember({ isArray, count }: Member, target: HeldText): void {
    if (isArray && this.shape !== 'array') target.text += count > 0 ? `${this.style.newLine(this.level + 1)}]` : '[]';
  }
}
