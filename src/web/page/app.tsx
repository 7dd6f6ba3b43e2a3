// The page as a whole, and the bar that keeps its verdict in view.

import type { Tone } from "../../conversion/verdict/headline.js";
import { keysOf } from "../../shared/collections.js";
import { finishedOf, say, state } from "../state/state.js";
import { startWork, stopWork, switchLanguage } from "../state/work.js";
import { WEB_WORDING } from "../words/words.js";
import { Button } from "./controls.js";
import { FileBox } from "./file-box.js";
import { FilesStep } from "./files-step.js";
import { goTo, goToFirst } from "./focus.js";
import { ProblemList } from "./problems.js";
import { ReadingStep } from "./reading-step.js";
import { ResultStep } from "./result-step.js";

const LICENCES = document.querySelector("template")?.content.textContent ?? "";

export function App() {
  const other = state.language === "en" ? "fr" : "en";
  return (
    <>
      <header>
        <div>
          <h1>{say.title}</h1>
          <p>
            <strong>{say.private}</strong> {say.privateMeans}
          </p>
        </div>
        <fieldset class="tasks">
          <legend class="unseen">{say.task}</legend>
          {keysOf(say.tasks).map((task) => (
            <label>
              <input
                type="radio"
                name="task"
                id={`task-${task}`}
                checked={task === state.task}
                onChange={() => startWork({ task })}
              />
              {say.tasks[task]}
            </label>
          ))}
        </fieldset>
        <button type="button" id="language" lang={other} onClick={switchLanguage}>
          {WEB_WORDING[other].languageName}
        </button>
      </header>
      <main>
        <VerdictBar />
        {state.task === "run" ? (
          <>
            <FilesStep />
            <ReadingStep />
            <ResultStep />
          </>
        ) : (
          <Verification />
        )}
      </main>
      <footer>
        <p class="note">{say.madeBy(BUILT_VERSION)}</p>
        <details id="licences">
          <summary class="note">{say.licences}</summary>
          <pre lang="en">{LICENCES}</pre>
        </details>
      </footer>
    </>
  );
}

function VerdictBar() {
  const { outcome, progress, complaint, task } = state;
  const finished = finishedOf(state);
  const status = finished?.status ?? (typeof outcome === "string" ? outcome : "refused");
  const { tone, text } = barMessage();
  return (
    <div class="bar" data-state={status} data-tone={tone} tabIndex={-1}>
      <p id="status" role="status" data-state={status}>
        {text}
        {complaint && !complaint.box && <span class="failed"> {say.complaints[complaint.about]}</span>}
      </p>
      {outcome === "working" && (
        <>
          <progress aria-labelledby="status" />
          <span id="stage">
            {progress && `${say.stage[progress.stage]}… ${progress.rows > 0 ? say.rows(progress.rows) : ""}`}
          </span>
          <Button id="stop" onClick={stopWork}>
            {say.stop}
          </Button>
        </>
      )}
      {!finished && outcome !== "working" && outcome !== "none" && <Button onClick={startWork}>{say.runAgain}</Button>}
      {task === "run" && finished?.status === "refused" && (
        <Button id="first-error" onClick={() => goToFirst("error")}>
          {say.firstError}
        </Button>
      )}
      {finished?.run && (
        <Button id="see-result" onClick={() => goTo("step-3")}>
          {finished.run.openPoints.length > 0 ? say.seeOpenPoints : say.seeResult}
        </Button>
      )}
    </div>
  );
}

/** The result's headline or, while there is no result, how the work stands. */
function barMessage(): { tone?: Tone; text: string } {
  const { outcome, task, files, language } = state;
  if (outcome === "none") return { text: say.needs[task] };
  if (typeof outcome === "string") return { text: say.status[outcome] };
  if ("failure" in outcome) return { tone: "bad", text: say.failed(outcome.failure) };
  const headline = outcome.run?.headline[language] ?? outcome.verification?.[language].headline;
  if (headline) return headline;
  if (outcome.status === "refused") return { tone: "bad", text: say.status.refused };
  return { text: say.needs[files.positions?.length ? "prices" : files.prices?.length ? "positions" : "run"] };
}

function Verification() {
  const { problems = [], verification } = finishedOf(state) ?? {};
  return (
    <section class="step" aria-label={say.tasks.verify}>
      <div class="boxes">
        <FileBox box="folder" />
        <FileBox box="key" />
      </div>
      <div id="verdict">
        <ProblemList problems={problems} />
        {/* It was made by html``, which escapes every value. */}
        {verification && <div dangerouslySetInnerHTML={{ __html: verification[state.language].markup }} />}
      </div>
    </section>
  );
}
