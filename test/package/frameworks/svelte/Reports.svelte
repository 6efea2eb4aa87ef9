<script lang="ts">
  const print = () => (document.title = 'Printed');
</script>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<ribbon-tab label="Reports">
  <ribbon-group label="Export"><ribbon-button label="Print" onclick={print}></ribbon-button></ribbon-group>
</ribbon-tab>
