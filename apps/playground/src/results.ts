import { Client } from "./client";
import { button, byId, fill, h } from "./dom";
import { OWNER, type Settings, type State } from "./state";
import { ANSWER_LEGEND, answerPanel } from "./views/answer";
import { showTrials } from "./views/compare";
import { markEditor } from "./views/editor";
import { GraphView } from "./views/graph";
import { showStep } from "./views/steps";
import type { Answer } from "./worker/answer";
import type { Failure } from "./worker/main";

type View = "answer" | "steps" | "compare";

export interface Host {
  state(): State;
  choose(settings: Partial<Settings>): void;
  /** Fixes the owner of a row's chore, or releases it with "". */
  fix(row: number, owner: string): void;
  tell(messages: readonly string[], isError?: boolean): void;
}

const BUSY_AFTER_MS = 150;

/** The upper card: it runs the chosen view's task in the worker, and shows what comes back. */
export class Results {
  private view: View = "answer";
  private answer?: Answer;
  private busyTimer?: number;
  private readonly graph = new GraphView((chore) => this.toggle(chore));
  private readonly client = new Client((stage) => {
    byId("stage").textContent = `Working: ${stage}…`;
  });

  constructor(private readonly host: Host) {
    for (const tab of this.tabs()) {
      tab.onclick = () => {
        this.view = tab.dataset.view as View;
        this.refresh();
      };
    }
    byId("cancel").onclick = () => {
      this.client.cancel();
      this.stop(
        "Cancelled.",
        button("Try again", () => this.refresh()),
      );
    };
  }

  /** `notices` are from reading a file, and stay beside those of the answer. */
  async refresh(notices: readonly string[] = []): Promise<void> {
    const { view } = this;
    for (const tab of this.tabs()) tab.ariaPressed = String(tab.dataset.view === view);
    this.answer = undefined;
    this.setBusy(true);
    const outcome = await this.client.run(view, this.host.state());
    if (!outcome) return;
    this.setBusy(false);
    if ("failure" in outcome) return this.fail(outcome.failure);
    markEditor(undefined);
    const { value } = outcome;
    if (!Array.isArray(value)) return this.showAnswer(value, notices);
    this.graph.show(undefined);
    if (view === "steps") showStep(value as Parameters<typeof showStep>[0], 0, this.graph);
    else showTrials(value as Parameters<typeof showTrials>[0]);
  }

  private tabs(): NodeListOf<HTMLElement> {
    return document.querySelectorAll<HTMLElement>("[data-view]");
  }

  private setBusy(isBusy: boolean): void {
    clearTimeout(this.busyTimer);
    byId("view").ariaBusy = String(isBusy);
    byId("stage").textContent = "Solving…";
    if (!isBusy) byId("busy").hidden = true;
    else this.busyTimer = window.setTimeout(() => byId("busy").removeAttribute("hidden"), BUSY_AFTER_MS);
  }

  private stop(headline: string, content: HTMLElement): void {
    this.setBusy(false);
    byId("headline").textContent = headline;
    this.graph.show(undefined);
    fill(byId("panel"), content);
  }

  /** While a cell is being typed the old picture stays, so that the table does not jump. */
  private fail(failure: Failure): void {
    markEditor(failure);
    const message = h("p", { className: "error" }, `⚠ ${failure.message}`);
    if (!failure.cell) {
      this.stop("There is no answer yet.", message);
      return;
    }
    byId("headline").textContent = `Row ${failure.cell.row + 1} of the table needs attention.`;
    fill(byId("panel"), message);
  }

  private showAnswer(answer: Answer, notices: readonly string[]): void {
    const { picture, rowOf } = answer;
    const { rows } = this.host.state();
    const isFixed = (chore: number) => Boolean(rows[rowOf[chore]]?.[OWNER]);
    this.answer = answer;
    byId("headline").textContent = answer.headline;
    markEditor(
      undefined,
      rowOf.filter((_, chore) => picture?.chores[chore].note === "conflict"),
    );
    this.graph.show(picture && { picture, isFixed }, ANSWER_LEGEND);
    fill(
      byId("panel"),
      answerPanel(answer, {
        isFixed,
        toggle: (chore) => this.toggle(chore),
        choose: this.host.choose,
        save: (format) => this.save(format),
      }),
    );
    const messages = Array.from(new Set(notices.concat(answer.notices)));
    if (messages.length > 0) this.host.tell(messages);
  }

  /** Hands a chore to the end that does not hold it, or releases one that is fixed. */
  private toggle(chore: number): void {
    const at = this.answer?.rowOf[chore];
    if (at === undefined) return;
    const [, a, b, , , owner] = this.host.state().rows[at];
    this.host.fix(at, owner ? "" : this.answer?.picture?.chores[chore].heldAt === 0 ? b || a : a);
  }

  private async save(format: "csv" | "json" | "svg"): Promise<void> {
    const outcome = this.answer && (await this.client.run("download", format));
    if (!outcome) return;
    if ("failure" in outcome) return this.host.tell([outcome.failure.message], true);
    const href = URL.createObjectURL(outcome.value);
    h("a", { href, download: `chores.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}
