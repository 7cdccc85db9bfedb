import { type Consultation, copyOf, openConsultation } from './consultation';
import { Conflict, problemOf, readStored, type StorageProblem, save } from './store';

/** Between saves, so that a moving slider does not write on every frame. */
const REST_MS = 120;

export interface DraftState {
  consultation: Consultation;
  isSaved: boolean;
  /** Why it is not saved. `deleted`: another tab deleted it, or erased everything. */
  trouble?: StorageProblem | 'deleted';
  /** `followed`: it shows another tab's change. `forked`: both tabs changed it, so this one went on as a copy. */
  otherTab?: 'followed' | 'forked';
}

/** An open consultation. It saves each change, and holds on to whatever could not be saved. */
export class Draft {
  state: DraftState;
  private saving?: Promise<void>;
  private readonly listeners = new Set<() => void>();

  /** Without a revision it has never been stored, and is stored by its first change. */
  constructor(
    consultation: Consultation,
    private revision?: string,
  ) {
    this.state = { consultation, isSaved: true };
  }

  get isNew(): boolean {
    return this.revision === undefined;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly edit = (change: (old: Consultation) => Partial<Consultation>): Promise<void> => {
    const { consultation, otherTab, trouble } = this.state;
    this.update({
      consultation: { ...consultation, ...change(consultation), updatedAt: new Date().toISOString() },
      isSaved: false,
      otherTab: otherTab === 'forked' ? otherTab : undefined,
    });
    // What was deleted on purpose only comes back when asked for.
    return trouble === 'deleted' ? Promise.resolve() : this.flush();
  };

  /** Tries again, and brings back a deleted one. */
  readonly retry = (): Promise<void> => {
    if (this.state.trouble === 'deleted') this.revision = undefined;
    this.update({ isSaved: false });
    return this.flush();
  };

  /** Takes up another tab's change, unless this one has changes of its own. */
  readonly refresh = async (): Promise<void> => {
    const { consultation, isSaved } = this.state;
    if (!isSaved || !this.revision) return;
    const stored = await readStored(consultation.id).catch(() => null);
    if (stored === null || this.state.consultation !== consultation) return;
    if (!stored) return this.update({ trouble: 'deleted' });
    if (stored.entry.revision === this.revision) return this.update({ trouble: undefined });
    const opened = openConsultation(stored.data);
    if (typeof opened === 'string') return;
    this.revision = stored.entry.revision;
    this.update({ consultation: opened, otherTab: 'followed', trouble: undefined });
  };

  private update(change: Partial<DraftState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }

  private flush(): Promise<void> {
    this.saving ??= this.saveUntilDone();
    return this.saving;
  }

  private async saveUntilDone(): Promise<void> {
    while (!this.state.isSaved && (await this.saveOnce())) await new Promise((done) => setTimeout(done, REST_MS));
    this.saving = undefined;
  }

  /** False where trying again at once would not help. */
  private async saveOnce(): Promise<boolean> {
    const { consultation } = this.state;
    try {
      this.revision = await save(consultation, this.revision);
      this.update({ isSaved: this.state.consultation === consultation, trouble: undefined });
      return true;
    } catch (error) {
      if (!(error instanceof Conflict) || error.kind === 'deleted') {
        this.update({ trouble: error instanceof Conflict ? 'deleted' : problemOf(error) });
        return false;
      }
      this.revision = undefined;
      this.update({ consultation: copyOf(this.state.consultation), otherTab: 'forked' });
      return true;
    }
  }
}
