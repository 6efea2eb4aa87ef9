<script lang="ts"></script>

<ui-ribbon storage-key="tasks" layout="simplified" onribbon-load={(e) => e.detail.diagnostics}></ui-ribbon>
<ribbon-gallery text-position="bottom" keep-colors class="a" items={[{ id: 1, label: 'a' }]}></ribbon-gallery>

<ui-ribbon layout="tiny"></ui-ribbon> <!-- wrong -->
<ui-ribbon onribbon-load={(e) => e.detail.command}></ui-ribbon> <!-- wrong -->
<ribbon-button size="huge"></ribbon-button> <!-- wrong -->
<ribbon-spinner min="few"></ribbon-spinner> <!-- wrong -->
<ribbon-gallery text-position="around"></ribbon-gallery> <!-- wrong -->
