<template>
  <ui-ribbon storage-key="tasks" layout="simplified" @ribbon-load="(e) => e.detail.diagnostics" />
  <ribbon-gallery text-position="bottom" keep-colors class="a" :items="[{ id: 1, label: 'a' }]" />

  <!-- prettier-ignore -->
  <div>
    <ui-ribbon layout="tiny" /> <!-- wrong -->
    <ui-ribbon @ribbon-load="(e) => e.detail.command" /> <!-- wrong -->
    <ribbon-button size="huge" /> <!-- wrong -->
    <ribbon-spinner min="few" /> <!-- wrong -->
    <ribbon-gallery text-position="around" /> <!-- wrong -->
  </div>
</template>

<script setup lang="ts"></script>
