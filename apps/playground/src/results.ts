import { Client } from "./client";
import { button, byId, fill, h, prose } from "./dom";
import type { Sheet } from "./state";
import { ANSWER_LEGEND, answerLead, answerPanel } from "./views/answer";
import { markCells } from "./views/cells";
import { showSubjects, showTrials } from "./views/compare";
import { GraphView } from "./views/graph";
import { tell } from "./views/messages";
import { showStep } from "./views/steps";
import type { Answer } from "./worker/answer";

type View = "answer" | "steps" | "compare";

export interface Host {
  sheet(): Sheet;
  adjust(change: Partial<Sheet>): void;
}

const BUSY_AFTER_MS = 150;

/** The card of results: it runs the chosen view's task in the worker, and shows what comes back. */
export class Results {
  private view: View = "answer";
  private subject = "This sheet";
  private answer?: Answer;
  private busyTimer?: number;
  private readonly graph = new GraphView((chore) => this.handOver(chore));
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

  async refresh(): Promise<void> {
    const { view, subject } = this;
    for (const tab of this.tabs()) tab.ariaPressed = String(tab.dataset.view === view);
    this.answer = undefined;
    if (view === "compare") this.stop("Comparing…");
    this.setBusy(true);
    const outcome = await this.client.run(view, { ...this.host.sheet(), subject });
    if (!outcome) return;
    this.setBusy(false);
    if ("failure" in outcome)
      return this.stop("There is no answer.", h("p", { className: "error" }, prose(`⚠ ${outcome.failure.message}`)));
    const { value } = outcome;
    if (!Array.isArray(value)) return this.showAnswer(value);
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

  private stop(headline: string, content?: HTMLElement): void {
    this.setBusy(false);
    byId("headline").textContent = headline;
    this.graph.show(undefined);
    fill(byId("panel"), content);
    if (this.view !== "compare") fill(byId("lead"), []);
    else
      showSubjects(this.subject, (subject) => {
        this.subject = subject;
        this.refresh();
      });
  }

  private showAnswer(answer: Answer): void {
    const actions = { move: this.move, adjust: this.host.adjust, save: this.save };
    this.answer = answer;
    byId("headline").textContent = answer.headline;
    markCells(answer.remarks, answer.conflictRows);
    fill(byId("lead"), answerLead(answer, actions));
    this.graph.show(answer.picture && { picture: answer.picture }, ANSWER_LEGEND);
    fill(byId("panel"), answerPanel(answer, actions));
  }

  private readonly move = (chore: string, agent: string): void => {
    const others = this.host.sheet().moves.filter(([moved]) => moved !== chore);
    this.host.adjust({ moves: others.concat([[chore, agent]]) });
  };

  private handOver(number: number): void {
    const { picture, cards = [] } = this.answer ?? {};
    const { id, ends, heldAt } = picture?.chores[number] ?? {};
    if (picture && id && ends && heldAt !== undefined && cards.length > 0)
      this.move(id, picture.agents[ends[1 - heldAt]].name);
  }

  private readonly save = async (format: "csv" | "json" | "svg"): Promise<void> => {
    const outcome = this.answer && (await this.client.run("download", format));
    if (!outcome) return;
    if ("failure" in outcome) return tell(outcome.failure.message, true);
    const href = URL.createObjectURL(outcome.value);
    h("a", { href, download: `chores.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
}
