import { Client } from "./client";
import { startOf } from "./dates";
import { button, byId, fill, h, prose, saveFile } from "./dom";
import { type Asked, askedNow, caughtUp, givenOut, moved, movedOn, planShown } from "./plans";
import type { Holding, Sheet } from "./state";
import type { Desk } from "./store/desk";
import { answerLead, answerPanel, movesBar } from "./views/answer";
import { markCells } from "./views/cells";
import { showSubjects, showTrials } from "./views/compare";
import { GraphView } from "./views/graph";
import { tell } from "./views/messages";
import { showStep } from "./views/steps";
import { pastWeekView } from "./views/weeks";
import type { Notice } from "./worker/notices";
import type { Answer, Format } from "./worker/shown";

type View = "answer" | "steps" | "compare";

const BUSY_AFTER_MS = 150;

const OWN_SUBJECT = "This sheet";

/** The card of results: it runs the chosen view's task in the worker, and shows what comes back. */
export class Results {
  private view: View = "answer";
  private subject = OWN_SUBJECT;
  private answer?: Answer;
  /** Whether the answer on show is a draft, on which the worker is still improving. */
  private isDraft = false;
  private isOutdated = false;
  private answering?: Promise<void>;
  private week = 0;
  private step = 0;
  private busyTimer?: number;
  private readonly graph = new GraphView((chore) => this.handOver(chore));
  private readonly client = new Client((stage) => {
    byId("stage").textContent = `Working: ${stage}…`;
  });

  /** `act` makes a change and redraws the page. */
  constructor(
    private readonly desk: Desk,
    private readonly act: (change: () => unknown) => void,
  ) {
    for (const tab of this.tabs()) {
      tab.onclick = () => {
        if (tab.dataset.view !== this.view) history.pushState({ view: tab.dataset.view }, "");
        this.view = tab.dataset.view as View;
        this.refresh();
      };
    }
    addEventListener("popstate", ({ state }) => {
      this.view = state?.view ?? "answer";
      // A link in the address is opened as such.
      if (!location.hash) this.refresh();
    });
    addEventListener("beforeprint", this.publish);
    byId("cancel").onclick = () => {
      if (this.isDraft) return this.client.hurry();
      this.client.cancel();
      const again = button("Try again", () => this.refresh());
      this.stop("Cancelled.", again);
    };
  }

  /** Forgets what was chosen for another sheet. A new one starts with its plan. */
  rewind(isNew: boolean): void {
    if (isNew) this.view = "answer";
    [this.week, this.step] = [0, 0];
    this.subject = OWN_SUBJECT;
  }

  /** The sheet has changed, and a `refresh` will follow. An answer that is still on its way is stored, but is not the last. */
  outdate(): void {
    this.isOutdated = true;
    byId("view").ariaBusy = "true";
  }

  async refresh(): Promise<void> {
    const { view } = this;
    for (const tab of this.tabs()) tab.ariaPressed = String(tab.dataset.view === view);
    [this.answer, this.isDraft, this.isOutdated] = [undefined, false, false];
    this.catchUp();
    const sheet = this.desk.sheet;
    const { past = [], unconfirmed = 0 } = sheet;
    if (-this.week > past.length) this.week = 0;
    if (this.week >= 0 && unconfirmed > 0 && past.length > 0) this.week = -Math.min(unconfirmed, past.length);
    byId("desk").classList.toggle("looking-back", view === "answer" && this.week < 0);
    if (view === "answer" && this.week < 0) {
      this.client.cancel();
      return this.stop("What happened?", h("div", {}, pastWeekView(this.actions())));
    }

    if (view === "compare") this.stop("Comparing…");
    this.setBusy(true);
    const asked = { ...askedNow(sheet), subject: this.subject };
    this.answering = view === "answer" ? this.answerTo(asked) : undefined;
    if (view === "answer") return this.answering;
    const value = this.valueIn(await this.client.run(view, asked));
    if (!value) return;
    markCells(value.remarks);
    fill(byId("moves"), []);
    if (!("steps" in value)) return showTrials(value);
    const go = (step: number) => {
      this.step = step;
      showStep(value, Math.min(step, value.steps.length - 1), this.graph, go);
    };
    go(this.step);
  }

  private async answerTo(asked: Asked): Promise<void> {
    const take = (answer: Answer) => {
      const sheet = this.desk.sheet;
      const weeks = answer.weeks.map(({ stored }) => stored);
      if (answer.plan && startOf(sheet) === asked.start)
        this.desk.notePlan(planShown(sheet, { ...answer.plan, weeks }));
      this.showAnswer(answer);
    };
    const outcome = await this.client.run("answer", asked, (draft) => {
      this.isDraft = true;
      take(draft);
    });
    const answer = this.valueIn(outcome);
    if (!answer) return;
    take(answer);
    // A sheet of an earlier version has a stored plan only now, and its weeks may have passed.
    if (this.catchUp()) await this.refresh();
  }

  /** Shows any failure. A task that was replaced by another has no outcome. */
  private valueIn<Value>(outcome?: { value: Value } | { failure: Notice }): Value | undefined {
    if (!outcome) return undefined;
    this.isDraft = false;
    this.setBusy(false);
    if ("value" in outcome) return outcome.value;
    this.stop("There is no answer.", h("p", { className: "error" }, prose(`⚠ ${outcome.failure.message}`)));
    return undefined;
  }

  /** Returns whether any week has passed. */
  private catchUp(): boolean {
    const change = caughtUp(this.desk.sheet);
    if (!change) return false;
    this.desk.note(change);
    this.week = 0;
    return true;
  }

  private tabs(): NodeListOf<HTMLElement> {
    return document.querySelectorAll<HTMLElement>("[data-view]");
  }

  private setBusy(isBusy: boolean): void {
    clearTimeout(this.busyTimer);
    byId("view").ariaBusy = String(isBusy || this.isOutdated);
    byId("stage").textContent = "Solving…";
    if (!isBusy) byId("busy").hidden = true;
    else this.busyTimer = window.setTimeout(() => byId("busy").removeAttribute("hidden"), BUSY_AFTER_MS);
  }

  private stop(headline: string, content?: HTMLElement): void {
    this.setBusy(false);
    byId("headline").textContent = headline;
    this.graph.show(undefined);
    fill(byId("moves"), []);
    fill(byId("panel"), content);
    if (this.view !== "compare") fill(byId("lead"), []);
    else
      showSubjects(this.subject, (subject) => {
        this.subject = subject;
        this.refresh();
      });
  }

  private actions() {
    const { desk, week, adjust, showWeek, move, save, moveOn, publish } = this;
    const change = (changeOf: (sheet: Sheet) => Partial<Sheet>) => adjust(changeOf(desk.sheet));
    return { sheet: desk.sheet, adjust, change, week, showWeek, move, moveOn, save, publish };
  }

  private readonly adjust = (change: Partial<Sheet>): void => this.act(() => this.desk.adjust(change));

  private showAnswer(answer: Answer): void {
    if (this.week >= answer.weeks.length) this.week = 0;
    const { picture } = answer;
    const actions = this.actions();
    this.answer = answer;
    byId("headline").textContent = answer.headline;
    markCells(answer.remarks, answer.conflictRows);
    fill(byId("lead"), answerLead(answer, actions));
    fill(byId("moves"), movesBar(answer, actions));
    const clicks = answer.handOvers?.some(Boolean) ? " Click a chore to hand it over." : "";
    const arrows = picture?.chores.some(({ heldAt }) => heldAt !== undefined) ? "Arrows point to the owner. " : "";
    this.graph.show(picture && { picture }, `${arrows}Numbers are each end's cost, and free ends are dashed.${clicks}`);
    fill(byId("panel"), answerPanel(answer, actions));
  }

  private readonly move = (from: Holding, person: string): void => {
    const week = this.answer?.weeks[0]?.stored;
    if (week) this.adjust(moved(this.desk.sheet, week, from, person));
  };

  private readonly showWeek = (week: number): void => {
    const { unconfirmed = 0 } = this.desk.sheet;
    if (unconfirmed > Math.max(-week, 0)) this.desk.record({ unconfirmed: Math.max(-week, 0) || undefined });
    this.week = week;
    if (this.answer && week >= 0) this.showAnswer(this.answer);
    else this.refresh().then(() => byId("result").scrollIntoView({ block: "nearest" }));
  };

  private readonly moveOn = (): void => {
    const change = movedOn(this.desk.sheet, this.week + 1);
    this.week = 0;
    this.act(() => this.desk.edit(change));
  };

  /** However the plan on show leaves the page. */
  private readonly publish = (): void => {
    if (this.answer?.plan) this.desk.record(givenOut(this.desk.sheet));
  };

  private handOver(chore: number): void {
    const handOver = this.answer?.handOvers?.[chore];
    if (handOver) this.move(...handOver);
  }

  private readonly save = async (format: Format): Promise<void> => {
    // The buttons of the last answer stay on show while the next is worked out.
    await this.answering;
    this.publish();
    const calendar = { start: startOf(this.desk.sheet), zone: Intl.DateTimeFormat().resolvedOptions().timeZone };
    const outcome = this.answer && (await this.client.run("download", { format, ...calendar }));
    if (!outcome) return;
    if ("failure" in outcome) tell(outcome.failure.message, true);
    else saveFile(outcome.value, `chores.${format}`);
  };
}
