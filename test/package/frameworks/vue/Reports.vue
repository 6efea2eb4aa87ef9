<script setup lang="ts">
const print = () => (document.title = 'Printed');
</script>

<template>
  <ribbon-tab label="Reports">
    <ribbon-group label="Export"><ribbon-button label="Print" @click="print" /></ribbon-group>
  </ribbon-tab>
</template>
