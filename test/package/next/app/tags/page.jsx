// A server component, with the tags themselves.
import { Define } from './define.jsx';

export default function Page() {
  return (
    <>
      <ui-ribbon>
        <ribbon-tab name="home" label="Home">
          <ribbon-group label="Main">
            <ribbon-check-box label="Ruler" checked />
          </ribbon-group>
        </ribbon-tab>
      </ui-ribbon>
      <main>Text</main>
      <Define />
    </>
  );
}
