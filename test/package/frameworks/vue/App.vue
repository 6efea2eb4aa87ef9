<script setup lang="ts">
import { UIFramework } from 'ui-ribbon';
import { defineAsyncComponent, ref } from 'vue';
import { BLANK, describeTask, PEOPLE } from '../tasks.js';

const Reports = defineAsyncComponent(() => import('./Reports.vue'));
const framework = ref(new UIFramework());
const draft = ref({ ...BLANK });
const tasks = ref<string[]>([]);
const people = ref([...PEOPLE]);
const hasReports = ref(false);

function add() {
  const isUrgent = Boolean(framework.value.getUICommandProperty('urgent', 'BooleanValue'));
  tasks.value.push(describeTask({ ...draft.value, isUrgent }));
  draft.value = { ...BLANK };
}
</script>

<template>
  <ui-ribbon :framework="framework">
    <ribbon-tab label="Home">
      <ribbon-group label="Draft">
        <ribbon-text-box v-model="draft.title" label="Title" />
        <ribbon-combo-box v-model="draft.owner" label="Owner">
          <ribbon-item v-for="{ id, value, label } in people" :key="id" :value :label />
        </ribbon-combo-box>
        <ribbon-spinner v-model="draft.hours" label="Hours" min="1" max="8" />
        <ribbon-toggle-button
          name="urgent"
          label="Urgent"
          :checked="draft.isUrgent"
          @change="draft.isUrgent = $event.currentTarget.checked"
        />
      </ribbon-group>
      <ribbon-group label="Tasks">
        <ribbon-button label="Add" size="large" @click="add" />
        <ribbon-button label="Clear" :disabled="tasks.length === 0" @click="tasks = []" />
        <ribbon-button label="Reverse people" @click="people.reverse()" />
        <ribbon-button label="Load reports" @click="hasReports = true" />
      </ribbon-group>
    </ribbon-tab>
    <Reports v-if="hasReports" />
  </ui-ribbon>
  <ul>
    <li v-for="(task, at) in tasks" :key="at">{{ task }}</li>
  </ul>
</template>
