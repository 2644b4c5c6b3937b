export const registersChannels = {};
