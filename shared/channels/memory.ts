export const memoryChannels = {};
