import { computed } from '@preact/signals';
import { modelOf } from '../../propagation/models.ts';
import { settledPlan } from './history.ts';
import { preferences } from './preferences.ts';

const wouldUseTerrain = computed(() => {
  const { terrain, stations } = settledPlan.value;
  return !terrain && stations.some(({ settings }) => modelOf(settings).alongRadial || settings.mast_m !== null);
});

const answer = computed(() => preferences.value.fetchTerrain);
const agreedUrl = computed(
  () => wouldUseTerrain.value && answer.value === 'yes' && preferences.value.allowedTerrainUrl,
);

/** The service for a plan that names no terrain and would use some, once the user has agreed to that. */
export const agreedTerrain = computed(() => (agreedUrl.value ? { url: agreedUrl.value } : undefined));
export const isTerrainOffered = computed(() => wouldUseTerrain.value && answer.value === 'ask');
