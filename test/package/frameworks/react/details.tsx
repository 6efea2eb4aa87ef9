// What only the React components do.
import { useRef, useState } from 'react';
import type { RibbonElement } from 'ui-ribbon';
import {
  RibbonButton,
  RibbonCheckBox,
  RibbonColorPicker,
  RibbonComboBox,
  RibbonFontControl,
  RibbonGallery,
  RibbonGroup,
  RibbonItem,
  RibbonSlot,
  RibbonSplitButton,
  RibbonTab,
  RibbonTextBox,
  RibbonToggleButton,
} from 'ui-ribbon/react';

export function DetailsTab({ log }: { log(line: string): void }) {
  const [count, setCount] = useState(0);
  const [side, setSide] = useState('Left');
  const note = useRef<RibbonElement<'ribbon-text-box'>>(null);
  return (
    <RibbonTab label="Details">
      <RibbonGroup label="Refused">
        <RibbonToggleButton
          name="locked"
          label="Locked"
          checked={false}
          onChange={(e) => log(`locked ${e.target.checked}`)}
        />
        <RibbonTextBox label="Fixed" value="same" onChange={(e) => log(`fixed ${e.target.value}`)} />
        <RibbonComboBox
          label="Zoom"
          value={100}
          items={[
            { value: 50, label: 'Half' },
            { value: 100, label: 'Whole', id: 2, run() {} },
          ]}
          onChange={(e) => log(`zoom ${JSON.stringify(e.target.value)}`)}
        />
        {['Left', 'Centre', 'Right'].map((each) => (
          <RibbonToggleButton
            key={each}
            label={each}
            radioGroup="side"
            checked={side === each}
            onChange={() => (each === 'Centre' ? log('not centred') : setSide(each))}
          />
        ))}
        <RibbonToggleButton name="twin" label="Twin" checked={false} />
        <RibbonCheckBox name="twin" label="Twin" onChange={() => log('twin')} />
        <RibbonButton label="Unseen" hidden />
      </RibbonGroup>
      <RibbonGroup label="Free">
        <RibbonCheckBox label="Ruler" defaultChecked />
        <RibbonTextBox label="Note" defaultValue="first" ref={note} />
        <RibbonButton label="Read note" hidden={false} onClick={() => log(`note ${note.current?.value}`)} />
      </RibbonGroup>
      <RibbonGroup label="Nested" onClick={(e) => log(`group heard ${e.target.label}`)}>
        <RibbonSplitButton label="Paste" onClick={() => log('paste')} onOpen={() => log('opened')}>
          <RibbonButton label="Text only" onClick={() => log('text only')} />
        </RibbonSplitButton>
        <RibbonGallery label="Style">
          <RibbonItem label="Quote">
            <i>Sample {count}</i>
          </RibbonItem>
        </RibbonGallery>
        <RibbonButton label="Counter" icon={<b>{count}</b>} />
        <RibbonSlot>
          <button onClick={() => setCount(count + 1)}>Count {count}</button>
        </RibbonSlot>
      </RibbonGroup>
      <RibbonGroup label="Rich">
        <RibbonFontControl label="Font" value={{ family: 'Georgia', size: 12 }} />
        <RibbonColorPicker label="Fill" value="#ff0000" isAutomaticColorButtonVisible={false} />
      </RibbonGroup>
    </RibbonTab>
  );
}
