<template>
  <div class="ui-toolbar"><slot /></div>
</template>

<style scoped>
.ui-toolbar {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 6px;
  min-height: 37px;
  padding: 5px 10px;
  border-bottom: 1px solid var(--border);
}

.ui-toolbar :deep(.divider) {
  width: 1px;
  height: 16px;
  margin: 0 3px;
  background: var(--border);
}
</style>
