import { defineScope } from '../../dist/be-kit.js';

defineScope('received', () => ({ fields: [...new URLSearchParams(location.search)] }));
