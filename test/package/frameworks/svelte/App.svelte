<script lang="ts">
  import { BLANK, describeTask, PEOPLE } from '../tasks.js';

  let draft = $state({ ...BLANK });
  let tasks = $state<string[]>([]);
  let hasReports = $state(false);
  const people = $state([...PEOPLE]);

  function add() {
    tasks.push(describeTask(draft));
    draft = { ...BLANK };
  }
</script>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<ui-ribbon>
  <ribbon-tab label="Home">
    <ribbon-group label="Draft">
      <ribbon-text-box label="Title" value={draft.title} onchange={(e) => (draft.title = e.currentTarget.value)}></ribbon-text-box>
      <ribbon-combo-box label="Owner" value={draft.owner} onchange={(e) => (draft.owner = e.currentTarget.value)}>
        {#each people as { id, value, label } (id)}
          <ribbon-item {value} {label}></ribbon-item>
        {/each}
      </ribbon-combo-box>
      <ribbon-spinner label="Hours" min="1" max="8" value={draft.hours} onchange={(e) => (draft.hours = e.currentTarget.value)}></ribbon-spinner>
      <ribbon-toggle-button label="Urgent" checked={draft.isUrgent} onchange={(e) => (draft.isUrgent = e.currentTarget.checked)}></ribbon-toggle-button>
    </ribbon-group>
    <ribbon-group label="Tasks">
      <ribbon-button label="Add" size="large" onclick={add}></ribbon-button>
      <ribbon-button label="Clear" disabled={tasks.length === 0} onclick={() => (tasks = [])}></ribbon-button>
      <ribbon-button label="Reverse people" onclick={() => people.reverse()}></ribbon-button>
      <ribbon-button label="Load reports" onclick={() => (hasReports = true)}></ribbon-button>
    </ribbon-group>
  </ribbon-tab>
  {#if hasReports}
    {#await import('./Reports.svelte') then { default: Reports }}<Reports />{/await}
  {/if}
</ui-ribbon>
<ul>
  {#each tasks as task}<li>{task}</li>{/each}
</ul>
