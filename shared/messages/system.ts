import { catalogue } from './text';

export const systemSays = catalogue({
  toolMissing: { en: '{tool} was not found. {how}', it: '{tool} non è stato trovato. {how}' },
  installWith: { en: 'Install it with: {command}', it: 'Installalo con: {command}' },
  installFrom: {
    en: 'Get it from {site}, then put it on the PATH or name it in the settings.',
    it: 'Scaricalo da {site}, poi aggiungilo al PATH o indicalo nelle impostazioni.',
  },
});
