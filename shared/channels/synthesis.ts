export const synthesisChannels = {};
