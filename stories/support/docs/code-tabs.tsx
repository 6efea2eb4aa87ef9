import { Source as Code } from '@storybook/addon-docs/blocks';
import { useEffect, useState, type ReactElement } from 'react';
import { htmlCode } from '../code/html.js';
import { reactCode } from '../code/react.js';
import { xmlCode } from '../code/xml.js';
import { parse, type Source } from '../example.js';

const WRITERS = { HTML: htmlCode, React: reactCode, XML: xmlCode };

type Language = keyof typeof WRITERS;

/** An example's code, in the language that the reader picks. */
export function CodeTabs({ source }: { source: Source }): ReactElement {
  const [language, setLanguage] = useState<Language>('HTML');
  const [shown, setShown] = useState<{ language: Language; code: string }>();
  useEffect(() => {
    let isWanted = true;
    void Promise.resolve(WRITERS[language](parse(source), source.values)).then(
      (code) => isWanted && setShown({ language, code }),
    );
    return () => void (isWanted = false);
  }, [language, source]);

  return (
    <div className="code-tabs" data-language={shown?.language}>
      <div role="group" aria-label="Language of the code">
        {(Object.keys(WRITERS) as Language[]).map((each) => (
          <button key={each} type="button" aria-pressed={each === language} onClick={() => setLanguage(each)}>
            {each}
          </button>
        ))}
      </div>
      {shown && (
        <Code key={shown.language} code={shown.code} language={shown.language === 'React' ? 'jsx' : 'html'} />
      )}
    </div>
  );
}
