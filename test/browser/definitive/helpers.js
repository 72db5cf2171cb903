export function definition(tagName, config, content) {
  return `<template be-definitive='${JSON.stringify({ config: { tagName, ...config } })}'>${content}</template>`;
}
