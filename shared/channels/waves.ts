export const wavesChannels = {};
