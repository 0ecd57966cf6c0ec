import { Command } from 'commander';

/** What a command does. It gets the command's arguments, and then its flags. */
type Action = (...args: never[]) => Promise<void>;

/** Each defines the command of its name. */
export type Definitions = Record<string, (command: Subcommand) => unknown>;

/** Commander's command, with the steps that all of ours share. */
export class Subcommand extends Command {
  override createCommand(name?: string): Subcommand {
    return new Subcommand(name);
  }

  /** Adds flags that several commands have. */
  with(...adders: ((command: Command) => unknown)[]): this {
    for (const add of adders) add(this);
    return this;
  }

  /** Ends the help with examples, each given without the leading `transloom`. */
  examples(...examples: string[]): this {
    const lines = examples.map((example) => `  $ transloom ${example}`).join('\n');
    return this.addHelpText('after', `\n${examples.length > 1 ? 'Examples' : 'Example'}:\n${lines}`);
  }

  /** All definitions load at start-up, so an action is loaded only once it is needed. `afterwards` runs however it ends. */
  runs(load: () => Promise<Action>, afterwards?: () => void): this {
    return this.action(async () => {
      const action = await load();
      await action(...(this.processedArgs as never[]), this.optsWithGlobals<never>()).finally(afterwards);
    });
  }
}
