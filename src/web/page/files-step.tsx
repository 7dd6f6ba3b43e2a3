// Step 1: the boxes for files, and the fields of a run.

import { KINDS } from "../../reconcile/entries.js";
import type { FormOption } from "../protocol.js";
import { remove, setOption, startAgain, topOf } from "../state/form.js";
import { say, state, update } from "../state/state.js";
import { startWork } from "../state/work.js";
import { Button, type Choices, Field, List, Step, Text, Tick } from "./controls.js";
import { FileBox, Replaced } from "./file-box.js";
import { Samples } from "./samples.js";
import { UnreadFiles } from "./unread-files.js";

const control = (name: FormOption) => ({
  id: `option-${name}`,
  name,
  value: state.options[name] ?? "",
  onChange: (value: string) => setOption(name, value),
});

const Option = ({ name, choices }: { name: FormOption; choices?: Choices }) => (
  <Field label={say.options[name][0]} help={say.options[name][1]}>
    {choices ? <List {...control(name)} choices={choices} /> : <Text {...control(name)} />}
  </Field>
);

const Flag = ({ name }: { name: FormOption }) => (
  <Tick {...control(name)} value={!!state.options[name]} onChange={(isOn) => setOption(name, isOn ? "on" : "")}>
    {say.options[name][0]}
  </Tick>
);

export function FilesStep() {
  const { files, reading, showsMoreOptions } = state;
  const [profile] = files.profile ?? [];
  return (
    <Step step={1}>
      <p class="note">{say.dropFiles}</p>
      <div class="boxes">
        <FileBox box="positions" />
        <FileBox box="prices" />
        <FileBox box="cleared">
          {!!files.cleared?.length && !!files.received?.length && <p class="remark">{say.clearedUnused}</p>}
        </FileBox>
        <FileBox box="received">
          <UnreadFiles />
        </FileBox>
        <FileBox box="accounts" />
      </div>
      {profile && (
        <p id="profile-given" class={reading?.isProfileUnused ? "remark" : "note"}>
          {(reading?.isProfileUnused ? say.profileUnused : say.profileGiven)(profile.path)}{" "}
          {reading?.nearestEntry && `${reading.nearestEntry[state.language]} `}
          <Button kind="link" onClick={() => remove("profile", topOf(profile))}>
            {say.removeProfile}
          </Button>
        </p>
      )}
      <div aria-live="polite">{!showsMoreOptions && <Replaced box="profile" />}</div>
      <div class="fields">
        <Option name="member" />
        <Option name="price-date" />
        <Option name="fee" />
      </div>
      <p class="actions">
        <Button
          id="more-options"
          isExpanded={showsMoreOptions}
          onClick={() => update({ showsMoreOptions: !showsMoreOptions })}
        >
          {say.moreOptions}
        </Button>
        <Samples />
        {state.outcome !== "none" && (
          <Button id="start" kind="link" onClick={startWork}>
            {say.runAgain}
          </Button>
        )}
        <Button id="clear" kind="link" onClick={startAgain}>
          {say.clear}
        </Button>
      </p>
      <MoreOptions />
    </Step>
  );
}

function MoreOptions() {
  const kinds = state.options.kinds?.split(",").filter(Boolean) ?? [];
  const toggle = (kind: string, isOn: boolean): void =>
    setOption("kinds", KINDS.filter((each) => (each === kind ? isOn : kinds.includes(each))).join());
  return (
    <div id="more" hidden={!state.showsMoreOptions}>
      <div class="boxes">
        <FileBox box="profile" />
        <FileBox box="terms" />
      </div>
      <div class="fields">
        <Option name="netting" choices={Object.entries(say.netting)} />
        <Option name="received-sign" choices={Object.entries(say.receivedSign)} />
        <Option name="tolerance" />
        <Option name="reporting-threshold" />
      </div>
      <fieldset class="ticks" id="option-kinds" tabIndex={-1}>
        <legend>{say.options.kinds[0]}</legend>
        {KINDS.map((kind) => (
          <Tick id={`kind-${kind}`} value={kinds.includes(kind)} onChange={(isOn) => toggle(kind, isOn)}>
            {say.kind[kind]}
          </Tick>
        ))}
        <small>{say.options.kinds[1]}</small>
      </fieldset>
      <div class="ticks">
        <Flag name="allow-unknown" />
        <Flag name="xlsx" />
        <Flag name="account-statements" />
      </div>
    </div>
  );
}
