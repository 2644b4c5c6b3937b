export const gradeChannels = {};
