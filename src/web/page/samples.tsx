// The buttons that load a sample. A sample takes the place of the user's own files, so the page asks first.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { keysOf } from "../../shared/collections.js";
import { startAgain } from "../state/form.js";
import { isSample, SAMPLES } from "../state/picking.js";
import { say, state } from "../state/state.js";
import { Button } from "./controls.js";

type SampleName = keyof typeof SAMPLES;

const load = (name: SampleName): void => startAgain(SAMPLES[name]());

const hasOwnFiles = (): boolean => Object.values(state.files).some((files) => !files.every(isSample));

export function Samples() {
  const [wanted, setWanted] = useState<SampleName>();
  return (
    <>
      {keysOf(say.samples).map((name) => (
        <Button id={`sample-${name}`} kind="link" onClick={() => (hasOwnFiles() ? setWanted(name) : load(name))}>
          {say.samples[name]}
        </Button>
      ))}
      {wanted && <Question onYes={() => load(wanted)} onClose={() => setWanted(undefined)} />}
    </>
  );
}

function Question({ onYes, onClose }: { onYes(): void; onClose(): void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  return (
    <dialog ref={dialog} aria-labelledby="sample-question" onClose={onClose}>
      <p id="sample-question">{say.beforeSample.question}</p>
      <p class="actions">
        <Button id="keep-mine" kind="main" onClick={close}>
          {say.beforeSample.no}
        </Button>
        <Button
          id="load-sample"
          onClick={() => {
            close();
            onYes();
          }}
        >
          {say.beforeSample.yes}
        </Button>
      </p>
    </dialog>
  );
}
