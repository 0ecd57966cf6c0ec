import type { Output } from './stage.js';

/** Gathers a writer's output between two pushes. */
export class OutputBuffer implements Output {
  private text = '';
  private parts: Buffer[] = [];

  write(data: string | Buffer): void {
    if (typeof data === 'string') this.text += data;
    else if (data.length > 0) {
      this.encodeText();
      this.parts.push(data);
    }
  }

  take(): Buffer | undefined {
    this.encodeText();
    const { parts } = this;
    if (parts.length === 0) return undefined;
    this.parts = [];
    return parts.length === 1 ? parts[0] : Buffer.concat(parts);
  }

  private encodeText(): void {
    if (this.text === '') return;
    this.parts.push(Buffer.from(this.text));
    this.text = '';
  }
}
