export const reportsChannels = {};
