/** The charts are loaded together, when the first is shown. */
export { heightChart, levelChart } from './design.ts';
export { profileChart } from './path.ts';
export { routeChart } from './route.ts';
export { sitingChart } from './siting.ts';
export { trialBearingChart, trialDistanceChart } from './trial.ts';
